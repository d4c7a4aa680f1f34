package org.laje.nbr6118.mesh;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.laje.nbr6118.bars.BarSet;
import org.laje.nbr6118.bars.Ground;

/** The pieces of mesh to cut, and the panels to buy. Empty for a slab of loose bars. */
public final class MeshSchedule {
    private final List<Piece> pieces;
    private final Map<Cut, List<Piece>> cuts;

    /** What tells one position from another. Sizes are in centimetres. */
    public record Cut(MeshType type, boolean top, int length, int width, List<Integer> legs) {
        static Cut of(Piece piece) {
            return new Cut(piece.fabric().type(), piece.fabric().isTop(), piece.length(), piece.width(), piece.legs());
        }
    }

    /** The panels of one mesh for one face, each as the pieces that it gives. */
    public record Order(MeshType type, boolean top, List<List<Piece>> panels) {
        public List<Piece> pieces() {
            return panels.stream().flatMap(List::stream).toList();
        }

        /** In kg, as are the next two. */
        public double mass() {
            return pieces().stream().mapToDouble(Piece::mass).sum();
        }

        public double bought() {
            return panels.size() * type.panelMass();
        }

        public double waste() {
            return bought() - mass();
        }
    }

    public MeshSchedule(Ground ground, List<Fabric> fabrics) {
        this.pieces = fabrics.stream()
                .flatMap(fabric -> Tiling.of(ground, fabric).stream())
                .toList();
        this.cuts = pieces.stream().collect(Collectors.groupingBy(Cut::of, LinkedHashMap::new, Collectors.toList()));
    }

    public boolean isEmpty() {
        return pieces.isEmpty();
    }

    public List<Piece> pieces(boolean top) {
        return pieces.stream().filter(piece -> piece.fabric().isTop() == top).toList();
    }

    public List<Piece> on(BarSet.Plan plan) {
        return pieces.stream().filter(piece -> piece.fabric().plan() == plan).toList();
    }

    /** The positions in order, each with its pieces. */
    public Map<Cut, List<Piece>> cuts() {
        return Collections.unmodifiableMap(cuts);
    }

    /** From 1. */
    public int number(Piece piece) {
        return List.copyOf(cuts.keySet()).indexOf(Cut.of(piece)) + 1;
    }

    /** "M1": a T would read as a mesh of that series. */
    public String name(Piece piece) {
        return "M" + number(piece);
    }

    public List<Order> orders() {
        return Stream.of(false, true)
                .flatMap(top -> pieces(top).stream()
                        .collect(Collectors.groupingBy(
                                piece -> piece.fabric().type(), LinkedHashMap::new, Collectors.toList()))
                        .entrySet()
                        .stream()
                        .map(alike -> new Order(alike.getKey(), top, Nesting.of(alike.getValue()))))
                .toList();
    }

    /** Of the pieces with their laps, in kg. */
    public double mass() {
        return pieces.stream().mapToDouble(Piece::mass).sum();
    }

    /** What is left of the panels, in kg. */
    public double waste() {
        return orders().stream().mapToDouble(Order::waste).sum();
    }
}

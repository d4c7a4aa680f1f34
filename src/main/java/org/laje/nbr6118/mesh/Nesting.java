package org.laje.nbr6118.mesh;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Cuts pieces of one mesh from whole panels with straight cuts: the largest first, each from the smallest offcut that holds it. */
final class Nesting {
    private Nesting() {}

    private record Offcut(int panel, int length, int width) {
        boolean holds(int along, int across) {
            return along <= length && across <= width;
        }
    }

    /** The pieces of each panel. */
    static List<List<Piece>> of(List<Piece> pieces) {
        List<List<Piece>> panels = new ArrayList<>();
        List<Offcut> offcuts = new ArrayList<>();
        for (Piece piece : pieces.stream()
                .sorted(Comparator.comparingInt(some -> -some.length() * some.width()))
                .toList()) {
            Offcut from = offcuts.stream()
                    .filter(some -> some.holds(piece.length(), piece.width())
                            || (piece.fabric().type().isSquare() && some.holds(piece.width(), piece.length())))
                    .min(Comparator.comparingInt(some -> some.length * some.width))
                    .orElse(new Offcut(panels.size(), MeshType.LENGTH, MeshType.WIDTH));
            if (!offcuts.remove(from)) {
                panels.add(new ArrayList<>());
            }
            panels.get(from.panel).add(piece);
            boolean turned = !from.holds(piece.length(), piece.width());
            int length = turned ? piece.width() : piece.length();
            int width = turned ? piece.length() : piece.width();
            // The first cut runs right through, the way that leaves the larger offcut.
            boolean crosswise = (from.length - length) * from.width >= (from.width - width) * from.length;
            offcuts.add(new Offcut(from.panel, from.length - length, crosswise ? from.width : width));
            offcuts.add(new Offcut(from.panel, crosswise ? length : from.length, from.width - width));
        }
        return panels;
    }
}

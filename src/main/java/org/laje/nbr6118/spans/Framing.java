package org.laje.nbr6118.spans;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.laje.geometry.Box;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.model.options.BarLayer;
import org.laje.model.structure.Column;
import org.laje.model.structure.Layout;
import org.laje.model.structure.SupportLine;
import org.laje.plate.Plate;

/** How a slab is carried, read from its plan alone: its spans, bays, cantilevers and bare columns. */
public final class Framing {
    /** A zone wider than this many times its thickness is a slab of its own, not a drop panel. */
    private static final int WIDEST_PANEL = 20;

    private final Plate plate;
    private final Layout layout;
    private final List<BareColumn> bareColumns;
    private final BarAxes axes;
    private final RibGrid ribs;
    private final Spans spans;
    private final Bays bays;
    private final List<Cantilever> cantilevers;
    private final List<CantileveredPart> cantileveredParts;

    public Framing(Plate plate, Layout layout) {
        this.plate = plate;
        this.layout = layout;
        this.axes = layout.system().isSolid() ? BarAxes.of(plate.region()) : BarAxes.UNTURNED;
        this.ribs = new RibGrid(layout);
        this.bareColumns = BareColumn.allOf(layout);
        List<Point> columns = bareColumns.stream().map(BareColumn::at).toList();
        this.spans = new Spans(plate, columns);
        this.bays = new Bays(plate, columns, spans);
        this.cantilevers = spans.cantilevers(layout.columns());
        this.cantileveredParts = partsOf(cantilevers, layout);
    }

    public Plate plate() {
        return plate;
    }

    public Layout layout() {
        return layout;
    }

    public Region region() {
        return plate.region();
    }

    public Box bounds() {
        return plate.region().bounds();
    }

    /** The walls and beams. */
    public List<SupportLine> lines() {
        return plate.lines();
    }

    /** Whether a point lies on one of those. */
    public boolean isOnALine(Point point) {
        return plate.lines().stream().anyMatch(line -> line.curve().contains(point));
    }

    public List<BareColumn> bareColumns() {
        return bareColumns;
    }

    /** They hold the slab from turning over their own width, which the beam's line does not show. */
    public List<Column> monolithicUnderBeams() {
        return layout.columns().stream()
                .filter(column -> column.isMonolithic() && isOnALine(column.at()))
                .filter(column -> lines().stream()
                        .noneMatch(
                                line -> line.support().isRigid() && line.curve().contains(column.at())))
                .toList();
    }

    /** The part of one thickness round a column, if it is small and has no other. */
    public Optional<Layout.Part> panelRound(Point column) {
        return layout.zones().isEmpty()
                ? Optional.empty()
                : Stream.concat(layout.zones().stream(), Stream.of(layout.outsideZones()))
                        .filter(part -> part.region().contains(column))
                        .flatMap(part ->
                                part.region().pieces().stream().map(piece -> new Layout.Part(piece, part.profile())))
                        .filter(part -> part.region().contains(column))
                        .findFirst()
                        .filter(part -> Math.max(
                                        part.region().bounds().width(),
                                        part.region().bounds().height())
                                <= WIDEST_PANEL * part.thickness())
                        .filter(part -> plate.columns().stream()
                                        .filter(part.region()::contains)
                                        .count()
                                == 1);
    }

    /** The span by which the top bars at a point are measured. */
    public double spanForBars(Point at) {
        return isOneWayRibbed() ? spans.at(at) : Math.min(spans.at(at), 2 * plate.span());
    }

    /** The directions of the bars. */
    public BarAxes axes() {
        return axes;
    }

    public RibGrid ribs() {
        return ribs;
    }

    /** Whether a layer exists: across one-way ribs there are no bars but the topping's mesh. */
    public boolean hasLayer(BarLayer layer) {
        return layout.system().onlyWay().map(layer.axis()::equals).orElse(true);
    }

    public boolean isOneWayRibbed() {
        return plate.strips() != null;
    }

    /** The a of 14.6.2.2, on the safe side: from the shortest bay that is no overhang, as if fixed at both ends where anything is. */
    public double saggingLength() {
        Plate.Strips strips = plate.strips();
        boolean hogs = !plate.columns().isEmpty()
                || !cantilevers.isEmpty()
                || lines().stream()
                        .anyMatch(line -> line.support().resistsTurning()
                                || (Supports.isInner(plate, line) && (strips == null || strips.continuous())));
        double shortest = bays.all().stream()
                .filter(bay -> cantilevers.stream()
                        .noneMatch(cantilever -> cantilever.holds(bay.box().centre())))
                .mapToDouble(Bays.Bay::span)
                .min()
                .orElse(plate.span());
        return (hogs ? 0.6 : 1) * shortest;
    }

    public Spans spans() {
        return spans;
    }

    public Bays bays() {
        return bays;
    }

    public List<Cantilever> cantilevers() {
        return cantilevers;
    }

    /** The parts that hang from a root, in which γn acts. */
    public List<CantileveredPart> cantileveredParts() {
        return cantileveredParts;
    }

    private static List<CantileveredPart> partsOf(List<Cantilever> cantilevers, Layout layout) {
        List<Layout.Part> parts = Stream.concat(Stream.of(layout.outsideZones()), layout.specialParts().stream())
                .toList();
        return cantilevers.stream()
                .flatMap(cantilever -> parts.stream()
                        .map(part -> new CantileveredPart(
                                parts.size() == 1
                                        ? cantilever.region()
                                        : cantilever.region().within(part.region()),
                                part.thickness())))
                .filter(part -> part.region().area() > 100 * Point.SAME)
                .toList();
    }

    /** Where they lie, for the reader: the sectors of a curved one count as one. */
    public List<Box> cantileveredBounds() {
        List<Box> bounds = new ArrayList<>();
        for (int k = 0; k < cantilevers.size(); k++) {
            Cantilever next = cantilevers.get(k);
            boolean goesOn = k > 0
                    && !next.region().isBox()
                    && cantilevers.get(k - 1).box().gapTo(next.box()) <= Point.SAME;
            bounds.add(goesOn ? bounds.remove(bounds.size() - 1).around(next.box()) : next.box());
        }
        return bounds;
    }

    /** Whether a cantilever is held by a slab or a beam that is not in the model. */
    public boolean hasCantileverOnAnEdge() {
        return cantilevers.stream().anyMatch(cantilever -> cantilever.root() == SpanEnd.Kind.FIXED_EDGE);
    }
}

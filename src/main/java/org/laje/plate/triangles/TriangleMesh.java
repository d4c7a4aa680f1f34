package org.laje.plate.triangles;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.laje.geometry.Box;
import org.laje.geometry.Curve;
import org.laje.geometry.Point;
import org.laje.geometry.Segment;
import org.laje.geometry.Triangulation;
import org.laje.model.structure.SupportLine;

/** The cells and sides of a triangulation, with their unknowns at one degree. */
final class TriangleMesh {
    final ReferenceTriangle reference;
    final List<Cell> cells = new ArrayList<>();
    final List<Edge> edges = new ArrayList<>();

    private final Map<Point, Integer> vertices = new HashMap<>();
    private final Map<Segment, Edge> byChord = new HashMap<>();
    private final Map<Integer, Cell> onTheRight = new HashMap<>();
    private final List<int[]> unknowns = new ArrayList<>();
    private final List<boolean[]> reversed = new ArrayList<>();
    private final MeshPlan plan;
    private final CellLocator locator;
    private int count;

    TriangleMesh(MeshPlan plan, Triangulation triangulation, int degree) {
        this.plan = plan;
        this.reference = ReferenceTriangle.of(degree);
        for (List<Point> corners : triangulation.triangles()) {
            add(corners, triangulation);
        }
        this.locator = new CellLocator(cells);
    }

    int unknownCount() {
        return count;
    }

    /** In the order of the reference triangle: the nodes, then the slopes of each side. */
    int[] unknowns(Cell cell) {
        return unknowns.get(cell.number);
    }

    /** Whether a cell's side runs against its edge, whose slope then points into the cell. */
    boolean isReversed(Cell cell, int side) {
        return reversed.get(cell.number)[side];
    }

    Optional<Cell> rightOf(Edge edge) {
        return Optional.ofNullable(onTheRight.get(edge.firstSlope()));
    }

    /** The unknown of the deflection at a column or a prop. */
    int deflectionAt(Point held) {
        return Objects.requireNonNull(vertices.get(plan.nodeOf(held)));
    }

    /** The edges under one of the plate's supports, from its start. */
    List<Edge> along(SupportLine line) {
        int number = plan.numberOf(line);
        return edges.stream()
                .filter(edge -> edge.lines().contains(number))
                .sorted(Comparator.comparingDouble(
                        edge -> line.curve().shareOf(edge.curve().at(0.5))))
                .toList();
    }

    /** Those whose bounds overlap a rectangle. */
    Stream<Cell> cellsIn(Box box) {
        return locator.cellsIn(box);
    }

    /** The cell that holds a point, or the nearest to one just off the mesh. */
    Cell cellAt(Point point) {
        return locator.cellAt(point);
    }

    private void add(List<Point> corners, Triangulation triangulation) {
        List<Curve> sides = new ArrayList<>();
        List<Set<Integer>> lines = new ArrayList<>();
        for (int side = 0; side < 3; side++) {
            Point from = corners.get(side);
            Point to = corners.get((side + 1) % 3);
            Triangulation.Side given =
                    triangulation.sideBetween(from, to).orElse(new Triangulation.Side(new Segment(from, to), Set.of()));
            sides.add(
                    given.curve().from().equals(from)
                            ? given.curve()
                            : given.curve().reversed());
            lines.add(given.lines());
        }
        Cell cell = new Cell(cells.size(), reference, sides);
        int nodes = reference.nodes.size();
        int degree = reference.degree;
        int[] own = new int[nodes + 3 * degree];
        boolean[] against = new boolean[3];
        for (int side = 0; side < 3; side++) {
            own[side] = vertices.computeIfAbsent(corners.get(side), corner -> count++);
        }
        for (int side = 0; side < 3; side++) {
            Edge edge = byChord.get(sides.get(side).chord().reversed());
            against[side] = edge != null;
            if (edge == null) {
                edge = addEdge(cell, side, lines.get(side), own[side], own[(side + 1) % 3]);
            } else {
                onTheRight.put(edge.firstSlope(), cell);
            }
            for (int k = 0; k < degree; k++) {
                if (k > 0) {
                    own[2 + side * (degree - 1) + k] = edge.deflections()[against[side] ? degree - k : k];
                }
                own[nodes + side * degree + k] = edge.firstSlope() + (against[side] ? degree - 1 - k : k);
            }
        }
        for (int inner = 3 * degree; inner < nodes; inner++) {
            own[inner] = count++;
        }
        cells.add(cell);
        unknowns.add(own);
        reversed.add(against);
    }

    private Edge addEdge(Cell cell, int side, Set<Integer> lines, int start, int end) {
        int[] deflections = new int[reference.degree + 1];
        for (int k = 0; k < deflections.length; k++) {
            deflections[k] = k == 0 ? start : k == reference.degree ? end : count++;
        }
        Edge edge = new Edge(cell.sides.get(side), cell, side, lines, deflections, count);
        count += reference.degree;
        edges.add(edge);
        byChord.put(edge.curve().chord(), edge);
        return edge;
    }
}

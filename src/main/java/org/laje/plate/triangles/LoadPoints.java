package org.laje.plate.triangles;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.laje.geometry.Arrangement;
import org.laje.geometry.Box;
import org.laje.geometry.Curve;
import org.laje.geometry.Point;
import org.laje.geometry.Region;
import org.laje.plate.PlateLoad;
import org.laje.plate.numerics.Gauss;
import org.laje.plate.numerics.Vectors;

/** Turns a load into forces at points of the cells, whether or not the mesh follows it. */
final class LoadPoints {
    /** How often a cell that a patch's edge crosses is quartered. */
    private static final int DEEPEST = 5;

    private final TriangleMesh mesh;
    private final Region region;
    private final List<Force> forces = new ArrayList<>();

    /** A force, and the shapes of its cell's nodes where it acts. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Force(Cell cell, Point at, double[] shapes, double force) {}

    private LoadPoints(TriangleMesh mesh, Region region) {
        this.mesh = mesh;
        this.region = region;
    }

    /** The uniform and evenly varying pressures on the whole plate are taken as one. */
    static List<Force> of(TriangleMesh mesh, Region region, List<PlateLoad> loads) {
        LoadPoints points = new LoadPoints(mesh, region);
        PlateLoad.Pressure whole = new PlateLoad.Pressure(0);
        for (PlateLoad load : loads) {
            if (load instanceof PlateLoad.Pressure pressure) {
                whole = new PlateLoad.Pressure(
                        whole.atOrigin() + pressure.atOrigin(), whole.slope().plus(pressure.slope()));
            } else {
                load.bySign(region).forEach(points::add);
            }
        }
        for (Cell cell : whole.isUniform() && whole.atOrigin() == 0 ? List.<Cell>of() : mesh.cells) {
            points.addWhole(cell, whole);
        }
        return points.forces;
    }

    /** Adds the work of an edge moment on the slopes. A sagging one turns the edge upward. */
    static void addMoment(TriangleMesh mesh, Curve line, double moment, double[] work) {
        for (Edge edge : mesh.edges) {
            Curve side = edge.curve();
            if (!edge.lines().isEmpty()
                    && mesh.rightOf(edge).isEmpty()
                    && side.lengthAlong(line, Arrangement.SNAP) > 0) {
                for (Curve part : side.cutAt(Stream.of(line.from(), line.to()).map(side::nearestTo))) {
                    if (line.distanceTo(part.at(0.5)) < Math.min(Arrangement.SNAP, part.length() / 4)) {
                        Gauss.integrate(
                                mesh.reference.degree,
                                side.shareOf(part.from()),
                                side.shareOf(part.to()),
                                (share, weight) -> Vectors.addTo(
                                        work,
                                        edge.firstSlope(),
                                        -moment * weight * side.length(),
                                        mesh.reference.slopeShapes(share)));
                    }
                }
            }
        }
    }

    private void add(PlateLoad load) {
        if (load instanceof PlateLoad.Force force) {
            addAt(force.at(), force.force());
        } else if (load instanceof PlateLoad.Line line) {
            addAlong(line.line(), line.intensity());
        } else if (load instanceof PlateLoad.OnArc onArc) {
            addAlong(onArc.edge(), onArc.intensity());
        } else if (load instanceof PlateLoad.Patch patch) {
            addWithin(patch.box().region(), patch.pressure(), patch.resultant(region));
        } else if (load instanceof PlateLoad.Shaped shaped) {
            addWithin(shaped.area(), new PlateLoad.Pressure(shaped.pressure()), shaped.resultant(region));
        }
    }

    private void addAt(Point at, double force) {
        Cell cell = mesh.cellAt(at);
        forces.add(new Force(cell, at, mesh.reference.shapes(cell.local(at))[0], force));
    }

    private void addAlong(Curve line, double intensity) {
        for (Curve part : line.nodedBy(mesh.edges.stream().map(Edge::curve).toList())) {
            Gauss.integrate(
                    mesh.reference.degree + 1,
                    0,
                    1,
                    (share, weight) -> addAt(part.at(share), weight * part.length() * intensity));
        }
    }

    private void addWhole(Cell cell, PlateLoad.Pressure pressure) {
        for (ReferenceTriangle.Station station : mesh.reference.stations) {
            double area = station.weight * cell.jacobian(station.shapes).determinant();
            Point at = cell.point(station);
            forces.add(new Force(cell, at, station.shapes[0], area * pressure.at(at)));
        }
    }

    /** What the sampling of crossed cells gets wrong is made up in proportion, so that the resultant is exact. */
    private void addWithin(Region area, PlateLoad.Pressure pressure, double resultant) {
        int first = forces.size();
        double finest = Math.min(area.bounds().width(), area.bounds().height());
        for (Cell cell : mesh.cells) {
            Box box = cell.bounds();
            if (box.overlap(area.bounds()) > 0) {
                List<Curve> near = area.edges().stream()
                        .filter(edge -> edge.bounds().gapTo(box) == 0)
                        .toList();
                if (near.stream().anyMatch(edge -> crosses(edge, cell))) {
                    int deeper =
                            (int) Math.max(0, Math.log(Math.max(box.width(), box.height()) / finest) / Math.log(2));
                    addPart(cell, ReferenceTriangle.CORNERS, DEEPEST + deeper, new Loaded(area, near, pressure));
                } else if (area.contains(cell.centre())) {
                    addWhole(cell, pressure);
                }
            }
        }
        List<Force> own = forces.subList(first, forces.size());
        double sum = own.stream().mapToDouble(Force::force).sum();
        if (sum != 0) {
            own.replaceAll(point -> new Force(point.cell, point.at, point.shapes, point.force * resultant / sum));
        } else if (resultant != 0) {
            addAt(region.within(area).deepest(), resultant);
        }
    }

    private static boolean crosses(Curve edge, Cell cell) {
        return edge.nodedBy(cell.sides).stream().anyMatch(part -> cell.outside(part.at(0.5)) < -Arrangement.SNAP);
    }

    private record Loaded(Region area, List<Curve> edges, PlateLoad.Pressure pressure) {}

    /** A part of a cell, by its corners in the reference triangle. It is sampled at three points once no edge is near. */
    private void addPart(Cell cell, List<Point> corners, int depth, Loaded load) {
        Point middle = corners.get(0).plus(corners.get(1)).plus(corners.get(2)).times(1.0 / 3);
        Point centre = cell.point(middle);
        double reach = corners.stream()
                .mapToDouble(corner -> cell.point(corner).distanceTo(centre))
                .max()
                .orElseThrow();
        double share = corners.get(1).minus(corners.get(0)).cross(corners.get(2).minus(corners.get(0))) / 6;
        boolean crossed = load.edges.stream().anyMatch(edge -> edge.distanceTo(centre) < reach);
        if (!crossed && !load.area.contains(centre)) {
            return;
        }
        if (depth > 0 && (crossed || share > 0.02)) {
            List<Point> halves = IntStream.range(0, 3)
                    .mapToObj(k -> corners.get(k).plus(corners.get((k + 1) % 3)).times(0.5))
                    .toList();
            addPart(cell, halves, depth - 1, load);
            IntStream.range(0, 3)
                    .forEach(k -> addPart(
                            cell, List.of(corners.get(k), halves.get(k), halves.get((k + 2) % 3)), depth - 1, load));
            return;
        }
        for (Point corner : corners) {
            Point local = corner.plus(middle).times(0.5);
            Point at = cell.point(local);
            if (load.area.contains(at)) {
                double[][] shapes = mesh.reference.shapes(local);
                forces.add(new Force(
                        cell, at, shapes[0], share * cell.jacobian(shapes).determinant() * load.pressure.at(at)));
            }
        }
    }
}

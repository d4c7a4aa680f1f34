package org.laje.plate.grid;

import java.util.List;
import org.laje.geometry.Point;
import org.laje.plate.Plate;
import org.laje.plate.PlateLoad;
import org.laje.plate.discrete.Discretisation;
import org.laje.plate.discrete.Discretiser;
import org.laje.plate.discrete.Junction;
import org.laje.plate.green.Loading;
import org.laje.system.Lazy;

/** Conforming hp elements on a rectilinear grid: the fast way, for an even plate whose sides and supports run along x and y. */
public final class GridDiscretiser implements Discretiser {
    private static final int QUICK_UNKNOWNS = 12_000;
    private static final Resolution FOR_CONTACT = new Resolution(-3, 16);
    private static final double LONGEST_CONTACT_CELL = 0.25;

    /** Before any lifting. Its borders and supports say which loads need a Green's function. */
    private final Plate given;

    private final Plate plate;
    private final List<Junction> junctions;
    private final Resolution resolution;
    private final Mesh mesh;
    private final Lazy<Discretisation> fine;
    private final Lazy<Discretisation> coarse;

    public GridDiscretiser(Plate plate, List<PlateLoad> possibleLoads) {
        this(plate, possibleLoads, Resolution.FINE);
    }

    GridDiscretiser(Plate plate, List<PlateLoad> possibleLoads, Resolution resolution) {
        this(plate, plate, Junction.of(plate), possibleLoads, resolution);
    }

    private GridDiscretiser(
            Plate given, Plate plate, List<Junction> junctions, List<PlateLoad> loads, Resolution resolution) {
        this.given = given;
        this.plate = plate;
        this.junctions = junctions;
        this.resolution = resolution;
        Mesher mesher = new Mesher(plate, junctions, LoadFeature.of(plate, Loading.of(given, loads)));
        this.mesh = mesher.mesh(resolution);
        this.fine = new Lazy<>(() -> new GridDiscretisation(given, plate, mesh, 0));
        this.coarse = new Lazy<>(() -> new GridDiscretisation(given, plate, mesher.mesh(resolution.coarser()), 0));
    }

    public static boolean takes(Plate plate, List<PlateLoad> loads) {
        return plate.section().isIsotropic()
                && plate.zones().isEmpty()
                && plate.joints().isEmpty()
                && plate.variation() == null
                && plate.give() == null
                && plate.region().isRectilinear()
                && plate.lines().stream().allMatch(line -> line.curve().isAxisParallel())
                && loads.stream().noneMatch(PlateLoad.Shaped.class::isInstance);
    }

    @Override
    public Plate plate() {
        return plate;
    }

    @Override
    public List<Junction> junctions() {
        return junctions;
    }

    @Override
    public Discretisation fine() {
        return fine.get();
    }

    @Override
    public Discretisation coarse() {
        return coarse.get();
    }

    @Override
    public boolean isLarge() {
        return mesh.unknownCount() > QUICK_UNKNOWNS;
    }

    @Override
    public Discretiser lifted(Plate held, List<Junction> ends, List<PlateLoad> loads) {
        return new GridDiscretiser(given, held, ends, loads, resolution);
    }

    @Override
    public Discretisation bedded(Plate held, List<Point> expected, double cellSize, double bedding) {
        List<LoadFeature> features = expected.stream()
                .map(at -> new LoadFeature(at, cellSize, cellSize, 1))
                .toList();
        return new GridDiscretisation(
                given, held, new Mesher(plate, junctions, features).mesh(FOR_CONTACT, LONGEST_CONTACT_CELL), bedding);
    }
}

package org.laje.plate.triangles;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.laje.geometry.Axis;
import org.laje.geometry.Triangulation;
import org.laje.model.structure.SupportLine;
import org.laje.plate.Plate;
import org.laje.plate.PlateLoad;
import org.laje.plate.Rigidity;
import org.laje.plate.Softening;
import org.laje.plate.discrete.Deflection;
import org.laje.plate.discrete.Junction;
import org.laje.plate.discrete.Settling;
import org.laje.plate.discrete.Softenable;
import org.laje.plate.numerics.Gauss;
import org.laje.plate.numerics.Vectors;

/**
 * A mesh whose stiffness is given at each station of its cells and beams. Cracks may lie anywhere and make the solution rough, so its
 * cells are small and of a low degree, and are hardly graded.
 */
public final class SoftenedTriangles implements Softenable<SoftenedTriangles.Stiffened> {
    private static final int DEGREE = 3;
    /** As shares of the span. */
    private static final double LARGEST = 0.2;

    private static final double SMALLEST = LARGEST / 5;
    private static final int MOST_CELLS = 5000;
    private static final int ALONG_A_BEAM = 4;

    private final Plate plate;
    private final Softening softening;
    private final List<List<PlateLoad>> cases;
    private final List<Junction> junctions;
    private final TriangleMesh mesh;
    private final LoadVectors vectors;
    private final List<PlateElement> whole;
    private final int inACell;
    private final double[][] turn;
    /** The number of the first station of each edge of a beam. They follow those of the cells. */
    private final Map<Edge, Integer> beams = new LinkedHashMap<>();

    private final List<Softening.Law> laws = new ArrayList<>();
    private final double[] alongBeam = new double[ALONG_A_BEAM];
    private final double[] beamWeights = new double[ALONG_A_BEAM];
    private final Settling<Stiffened> settling;

    /** The mesh with one set of stiffnesses. */
    public final class Stiffened implements Settling.Model {
        private final TriangleDiscretisation factors;

        private Stiffened(double[] shares, double @Nullable [] relief) {
            List<PlateElement> elements = IntStream.range(0, whole.size())
                    .mapToObj(cell -> element(cell, shares, relief))
                    .toList();
            Restraints restraints = new Restraints(mesh, plate, edge -> beamShare(edge, shares));
            this.factors = new TriangleDiscretisation(
                    new TriangleDiscretisation.Assembly(plate, mesh, elements, restraints), vectors, false);
        }

        @Override
        public double[] moments(int loadCase) {
            TriangleDeflection solved = factors.solve(cases.get(loadCase));
            double[] moments = new double[3 * laws.size()];
            for (int cell = 0; cell < whole.size(); cell++) {
                addMoments(cell, solved.assembly.elements().get(cell).resistance(solved.displacements), moments);
            }
            beams.forEach((edge, first) -> {
                BeamElement beam = solved.assembly.restraints().beamOn(edge).orElseThrow();
                for (int k = 0; k < ALONG_A_BEAM; k++) {
                    moments[3 * (first + k)] = beam.moment(solved.displacements, alongBeam[k]);
                }
            });
            return moments;
        }
    }

    /** The first of the cases is followed as it cracks the plate. */
    public SoftenedTriangles(Plate plate, Softening softening, List<List<PlateLoad>> cases) {
        this.plate = plate;
        this.softening = softening;
        this.cases = cases;
        this.junctions = Junction.of(plate);
        this.turn = Turning.of(softening.angle());
        MeshPlan plan = new MeshPlan(plate, junctions, cases.get(0));
        this.mesh = new TriangleMesh(plan, fitting(plan, plate), DEGREE);
        this.vectors = new LoadVectors(mesh, plate.region());
        this.inACell = mesh.reference.stations.size();
        this.whole = mesh.cells.stream()
                .map(cell -> new PlateElement(mesh, cell, plate, 0))
                .toList();
        DoubleStream.Builder sizes = DoubleStream.builder();
        for (Cell cell : mesh.cells) {
            PlateElement element = whole.get(cell.number);
            for (int k = 0; k < inACell; k++) {
                laws.add(softening.at(cell.point(mesh.reference.stations.get(k)), element.section()));
                sizes.add(element.areaOf(k));
            }
        }
        addBeams(sizes);
        this.settling =
                new Settling<>(laws, sizes.build().toArray(), cases.size(), shares -> new Stiffened(shares, null));
    }

    @Override
    public Deflection solve(Stiffened model, List<PlateLoad> loads) {
        return model.factors.solve(loads);
    }

    @Override
    public List<Junction> junctions() {
        return junctions;
    }

    @Override
    public Settling<Stiffened> settling() {
        return settling;
    }

    /** The compression steel is read at the middle of each cell, and the face that it is on at each station. */
    @Override
    public Stiffened withCreepRelief(Settling.Outcome<Stiffened> cracked) {
        double[] relief = new double[2 * whole.size() * inACell];
        for (int cell = 0; cell < whole.size(); cell++) {
            Softening.Law law =
                    softening.at(whole.get(cell).centre(), whole.get(cell).section());
            for (int k = 2 * cell * inACell; k < 2 * (cell + 1) * inACell; k++) {
                Axis along = k % 2 == 0 ? Axis.X : Axis.Y;
                relief[k] =
                        law.creepRelief(along, Settling.hogs(cracked.moments(), k / 2, along), cracked.shares()[k] < 1);
            }
        }
        return Arrays.stream(relief).allMatch(factor -> factor == 1)
                ? cracked.model()
                : new Stiffened(cracked.shares(), relief);
    }

    private static Triangulation fitting(MeshPlan plan, Plate plate) {
        for (double coarsening = 1; ; coarsening *= 1.5) {
            plan.limitGrading(coarsening * SMALLEST * plate.span());
            Triangulation triangulation = plan.triangulate(1, coarsening * LARGEST);
            if (triangulation.triangles().size() <= MOST_CELLS || coarsening * LARGEST > 1) {
                return triangulation;
            }
        }
    }

    /** A beam stands for a strip of slab a quarter of the span wide. */
    private void addBeams(DoubleStream.Builder sizes) {
        int[] count = {0};
        Gauss.integrate(ALONG_A_BEAM, 0, 1, (share, weight) -> {
            alongBeam[count[0]] = share;
            beamWeights[count[0]++] = weight;
        });
        for (SupportLine line : plate.lines()) {
            for (Edge edge : line.support().isBeam() ? mesh.along(line) : List.<Edge>of()) {
                beams.put(edge, laws.size());
                for (int k = 0; k < ALONG_A_BEAM; k++) {
                    laws.add(softening.onBeam(line, edge.curve().at(alongBeam[k])));
                    sizes.add(beamWeights[k] * edge.curve().length() * plate.span() / 4);
                }
            }
        }
    }

    /** The flexibilities along an edge add up. */
    private double beamShare(Edge edge, double[] shares) {
        int first = Objects.requireNonNull(beams.get(edge));
        return 1
                / IntStream.range(0, ALONG_A_BEAM)
                        .mapToDouble(k -> beamWeights[k] / shares[2 * (first + k)])
                        .sum();
    }

    private PlateElement element(int cell, double[] shares, double @Nullable [] relief) {
        int first = 2 * cell * inACell;
        PlateElement uncracked = whole.get(cell);
        if (IntStream.range(first, first + 2 * inACell)
                .allMatch(k -> shares[k] == 1 && (relief == null || relief[k] == 1))) {
            return uncracked;
        }
        List<Rigidity> rigidities = new ArrayList<>(inACell);
        for (int k = first; k < first + 2 * inACell; k += 2) {
            Rigidity cracked = uncracked.section().rigidities().cracked(shares[k], shares[k + 1]);
            rigidities.add(relief == null ? cracked : cracked.times(relief[k], relief[k + 1]));
        }
        return new PlateElement(uncracked, rigidities, softening.angle());
    }

    private void addMoments(int cell, double[] resistance, double[] moments) {
        int count = resistance.length / 3;
        double[] own = new double[3];
        for (int k = 0; k < inACell; k++) {
            double[] psi = whole.get(cell).shapesAt(k);
            Arrays.fill(own, 0);
            for (int m = 0; m < resistance.length; m++) {
                own[m / count] -= resistance[m] * psi[m % count];
            }
            int start = 3 * (cell * inACell + k);
            moments[start] = Vectors.dot(turn[0], own);
            moments[start + 1] = Vectors.dot(turn[1], own);
            moments[start + 2] = Vectors.dot(turn[2], own) / 2;
        }
    }
}

package org.laje.nbr6118.cracking;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.laje.nbr6118.Designs.imposed;
import static org.laje.nbr6118.Designs.permanent;
import static org.laje.nbr6118.cracking.CrackedSlabs.assertNear;
import static org.laje.nbr6118.cracking.CrackedSlabs.rectangle;
import static org.laje.nbr6118.cracking.CrackedSlabs.slab;

import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleSupplier;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.laje.calculation.Calculation;
import org.laje.formula.Check;
import org.laje.geometry.Axis;
import org.laje.geometry.Point;
import org.laje.model.structure.SupportLine;
import org.laje.nbr6118.DesignBasis;
import org.laje.nbr6118.SlabDesign;
import org.laje.nbr6118.actions.Analysis;
import org.laje.plate.Plate;
import org.laje.plate.PlateLoad;
import org.laje.plate.PlateSection;
import org.laje.plate.Softening;
import org.laje.plate.solving.Solvers;
import org.laje.text.Language;
import org.laje.text.Text;

/** An analysis that cannot end well. */
class UnsettledTest {
    private static final String LOADS = permanent(6) + ", " + imposed(2)
            + ", {'type': 'wall', 'from_m': [2, 0], 'to_m': [2, 2], 'height_m': 2.5, 'weight_kN_m2': 1}";
    private static final String RIBS =
            "'system': {'type': 'ribbed', 'flange_cm': 5, 'ribs': {'x': {'spacing_cm': 50, 'width_cm': 10}}}";

    /** Whatever the moment, the stiffness is the next that it is given. */
    private record Arbitrary(DoubleSupplier shares) implements Softening, Softening.Law {
        @Override
        public double angle() {
            return 0;
        }

        @Override
        public Softening.Law at(Point point, PlateSection section) {
            return this;
        }

        @Override
        public Softening.Law onBeam(SupportLine beam, Point point) {
            return this;
        }

        @Override
        public double share(Axis along, boolean top, double moment) {
            return shares.getAsDouble();
        }

        @Override
        public double creepRelief(Axis along, boolean top, boolean cracked) {
            return 1;
        }
    }

    private static Calculation strip(boolean ribbed, int thicknessCm) {
        String geometry = rectangle(4, 2, thicknessCm, "SSFF");
        return new Calculation(ribbed ? slab(geometry, "", LOADS, "", RIBS) : slab(geometry, "", LOADS, ""));
    }

    /** The real analysis, but for the law that it cracks by. */
    private static Analysis with(Softening law, Analysis real) {
        return (Analysis) Proxy.newProxyInstance(
                Analysis.class.getClassLoader(), new Class<?>[] {Analysis.class}, (proxy, method, arguments) -> {
                    if (method.getName().equals("softened")) {
                        arguments[0] = law;
                    }
                    Object result = method.invoke(real, arguments);
                    return result instanceof Analysis other ? with(law, other) : result;
                });
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void itsDeflectionChecksAreIncomplete(boolean ribbed) {
        Calculation calculation = strip(ribbed, 40);
        assertThat(calculation.verdict()).as("with the real law").isEqualTo(Check.Status.PASS);
        Random random = new Random(20);
        SlabDesign design = new SlabDesign(new DesignBasis(
                calculation.slab(),
                calculation.layout(),
                calculation.plate(),
                calculation.buildUp(),
                calculation.modulus().result(),
                with(new Arbitrary(() -> 0.3 + 0.7 * random.nextDouble()), calculation.cases())));
        assertThat(design.checks().stream().filter(check -> check.status() != Check.Status.PASS))
                .allSatisfy(check -> {
                    assertThat(check.status()).isEqualTo(Check.Status.INCOMPLETE);
                    assertThat(check.advice().in(Language.EN))
                            .isEqualTo(Text.of("mend.unsettled").in(Language.EN));
                })
                .extracting(Check::id)
                .containsExactly("deflection", "imposed-deflection", "wall-deflection");
        assertThat(design.verdict()).isEqualTo(Check.Status.INCOMPLETE);
        assertThat(design.cracked().curveAt(new Point(2, 1), List.of(1.0))).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void anInterruptStopsTheSearch(boolean ribbed) {
        Plate plate = strip(ribbed, 14).plate();
        List<PlateLoad> loads = List.of(new PlateLoad.Pressure(8));
        Softening interrupting = new Arbitrary(() -> {
            Thread.currentThread().interrupt();
            return 0.5;
        });
        assertCancelled(() -> Solvers.softened(plate, interrupting, List.of(loads))
                .immediate(loads)
                .at(new Point(2, 1)));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aCancelledAnalysisIsNotKept(boolean ribbed) {
        SlabDesign design = strip(ribbed, 14).design();
        assertCancelled(() -> {
            Thread.currentThread().interrupt();
            design.deflection();
        });
        assertNear(
                design.deflection().total(),
                strip(ribbed, 14).design().deflection().total(),
                1e-6);
    }

    private static void assertCancelled(Runnable work) {
        try {
            assertThatThrownBy(work::run).isInstanceOf(CancellationException.class);
        } finally {
            Thread.interrupted();
        }
    }
}

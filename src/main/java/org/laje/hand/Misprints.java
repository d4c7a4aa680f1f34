package org.laje.hand;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.laje.geometry.Axis;
import org.laje.model.structure.Support;
import org.laje.plate.PlateLoad;
import org.laje.text.Text;

/** Places where the printed tables are wrong. A slab falls on one when reading or interpolating at its λ would use it. */
public final class Misprints {
    private static final double ROW_SPACING = 0.05;

    /** Entries of Bares's tables as Avelar Neto prints them for ν = 0.2. */
    private static final List<Entry> UNIFORM = List.of(
            new Entry(1, 1.6, "μy", 3.14, 4.14),
            new Entry(2, 1.8, "μx", 7.69, 8.31),
            new Entry(7, 1.25, "μ′x", 8.81, 7.72));

    /** Entries of Avelar Neto's table for a triangular load, by ten times their ν. There λ is the loaded side over the other. */
    private static final List<Entry> TRIANGULAR = List.of(
            new Entry(0, 1.55, "μx", 1.87, 1.69),
            new Entry(2, 1.4, "μy", 3.48, 3.76),
            new Entry(3, 2, "μy", 5.85, 5.49));

    private record Entry(int table, double ratio, String coefficient, double printed, double right) {
        boolean isUsedBy(int itsTable, double itsRatio) {
            return table == itsTable && Math.abs(itsRatio - ratio) < ROW_SPACING - 1e-9;
        }
    }

    private Misprints() {}

    public static List<Text> near(Panel panel) {
        if (!panel.isIsotropic() || !panel.inner().isEmpty() || panel.edges().contains(Support.Plain.FREE)) {
            return List.of();
        }
        int bares = Tabulated.baresCase(panel);
        Optional<Axis> varying = panel.loads().stream()
                .filter(load -> load instanceof PlateLoad.Pressure pressure && !pressure.isUniform())
                .map(load -> ((PlateLoad.Pressure) load).along())
                .findFirst();
        List<Text> found = new ArrayList<>();
        if (varying.isPresent()) {
            if (bares == 1) {
                addVarying(
                        panel,
                        panel.side(varying.get()) / panel.side(varying.get().other()),
                        found);
            }
            return found;
        }
        UNIFORM.stream()
                .filter(entry -> entry.isUsedBy(bares, panel.ratio()))
                .forEach(entry -> found.add(
                        Text.of("misprint.bares", bares, entry.ratio, entry.coefficient, entry.printed, entry.right)));
        if (bares == 3 && panel.ratio() > 1.05 && panel.ratio() <= 2) {
            found.add(Text.of("misprint.case3"));
        }
        if (Tabulated.czernyCase(panel).startsWith("B")) {
            found.add(Text.of("misprint.czerny"));
        }
        return found;
    }

    private static void addVarying(Panel panel, double ratio, List<Text> found) {
        found.add(Text.of("misprint.varying"));
        TRIANGULAR.stream()
                .filter(entry -> entry.isUsedBy((int) Math.round(10 * panel.nu()), ratio))
                .forEach(entry -> found.add(Text.of(
                        "misprint.triangular",
                        entry.table / 10.0,
                        entry.ratio,
                        entry.coefficient,
                        entry.printed,
                        entry.right)));
        if (panel.nu() > 0.35 && Math.abs(1 / ratio - 1.6) < 0.1 - 1e-9) {
            found.add(Text.of("misprint.melo"));
        }
    }
}

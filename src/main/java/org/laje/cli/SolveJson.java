package org.laje.cli;

import java.util.List;
import java.util.stream.IntStream;
import org.laje.calculation.BeamResult;
import org.laje.calculation.Calculation;
import org.laje.calculation.ColumnLoad;
import org.laje.calculation.Comparison;
import org.laje.calculation.LoadCase;
import org.laje.calculation.Warning;
import org.laje.geometry.Axis;
import org.laje.geometry.Point;
import org.laje.hand.EquivalentSlab;
import org.laje.model.load.Action;
import org.laje.model.system.Profile;
import org.laje.nbr6120.BuildUp;
import org.laje.nbr6120.SelfWeight;
import org.laje.plate.Extreme;
import org.laje.plate.Field;
import org.laje.plate.PlateSolution;
import org.laje.plate.PointResult;
import org.laje.plate.Reactions;
import org.laje.plate.RibShape;
import org.laje.plate.Rigidity;
import org.laje.plate.Sense;
import org.laje.text.Language;
import org.laje.text.Unit;
import org.laje.text.Words;

/** The keys of {@code laje solve --json}. They are a promise: add to them, never change them. */
final class SolveJson {
    private static final List<Field> WITH_EXTREMES =
            List.of(Field.W, Field.MX, Field.MY, Field.MXY, Field.QX, Field.QY);

    private final JsonLine json;
    private final Calculation calculation;
    private final Language language;

    SolveJson(JsonLine json, Calculation calculation, Language language) {
        this.json = json;
        this.calculation = calculation;
        this.language = language;
    }

    void write(List<LoadCase> cases) {
        json.object(
                "geometry",
                () -> json.put("area_m2", calculation.layout().region().area()));
        json.object("material", () -> {
            json.put("E_GPa", Unit.GPA.fromBase(calculation.plate().modulus()));
            json.put("D_kNm", calculation.plate().rigidity());
        });
        json.object("section", this::section);
        json.object("loads", this::loads);
        json.object("signs", () -> {
            json.put("mxy", language.text("sign.twist"));
            json.put("columns", language.text("sign.column"));
        });
        json.object("elastic", () -> solution(calculation.elastic(), ColumnLoad.of(calculation)));
        if (!cases.isEmpty()) {
            json.object(
                    "cases",
                    () -> cases.forEach(loadCase -> json.object(loadCase.id(), () -> {
                        calculation.cases().position(loadCase).ifPresent(at -> json.put("position_m", at));
                        solution(calculation.cases().solution(loadCase), List.of());
                    })));
        }
        calculation.comparisons().forEach(this::comparison);
        warnings(Warning.of(calculation, calculation.elastic()), language, json);
    }

    static void warnings(List<Warning> warnings, Language language, JsonLine json) {
        json.objects("warnings", warnings, warning -> {
            json.put("field", warning.field());
            json.put("message", warning.text().in(language));
        });
    }

    private void comparison(Comparison comparison) {
        switch (comparison.kind()) {
            case WALLS -> {
                json.object("walls_placed", () -> peaks(comparison.truer()));
                json.object("walls_spread", () -> peaks(comparison.simpler()));
            }
            case CORNERS -> json.object("corners_held", () -> peaks(comparison.simpler()));
            case TORSION -> {
                json.object("torsion_ribs", () -> {
                    json.put("H_over_D", comparison.torsionShare().base());
                    peaks(comparison.truer());
                });
                json.object("torsion_solid", () -> {
                    Profile profile = calculation.layout().profile();
                    profile.ways()
                            .forEach(way -> json.put(
                                    "h_eq_" + Words.of(way) + "_cm",
                                    EquivalentSlab.thickness(profile, way)
                                            .result()
                                            .value()));
                    peaks(comparison.simpler());
                });
            }
        }
    }

    private void section() {
        Profile profile = calculation.layout().profile();
        json.put("selfWeight_kN_m2", SelfWeight.usual(calculation.slab()));
        json.put("concrete_m3_m2", RibShape.concrete(profile).base());
        for (Axis way : profile.ways()) {
            Rigidity rigidity = calculation.plate().section().rigidities();
            json.object(Words.of(way), () -> {
                json.put("I_cm4", new RibShape(profile, way).inertia().result().value());
                json.put("D_kNm", way == Axis.X ? rigidity.x() : rigidity.y());
            });
        }
    }

    private void loads() {
        BuildUp buildUp = calculation.buildUp();
        json.put("permanent_kN", buildUp.force(Action.PERMANENT).base());
        json.put("imposed_kN", buildUp.force(Action.IMPOSED).base());
        json.put("total_kN", buildUp.force().base());
        json.put("permanent_kN_m2", buildUp.uniform(Action.PERMANENT).base());
        json.put("imposed_kN_m2", buildUp.uniform(Action.IMPOSED).base());
    }

    /** {@code parts} has an entry for each column, or none. */
    private void solution(PlateSolution solution, List<ColumnLoad> parts) {
        WITH_EXTREMES.forEach(field -> extremes(solution, field));
        Reactions reactions = solution.reactions();
        json.put("reactions_total_kN", reactions.total());
        json.put("error_estimate", solution.errorEstimate().overall());
        json.objects("probes", calculation.slab().probes(), probe -> probe(solution, probe));
        json.objects("edges", reactions.lines(), line -> {
            json.put("field", "geometry." + line.support().id().path());
            json.putEnds(line.support().curve());
            json.put("R_kN", line.force());
        });
        json.objects("corners", reactions.points(), point -> force(point.at(), point.force()));
        json.objects(
                "columns",
                IntStream.range(0, reactions.columns().size()).boxed().toList(),
                i -> {
                    json.put("at_m", reactions.columns().get(i).at());
                    onColumn(reactions.columns().get(i));
                    if (!parts.isEmpty()) {
                        json.object("permanent", () -> onColumn(parts.get(i).permanent()));
                        json.object("imposed", () -> onColumn(parts.get(i).imposed()));
                    }
                });
        json.objects("beams", BeamResult.of(solution), beam -> {
            json.put("field", "geometry." + beam.support().id().path());
            json.put("M_max_kNm", beam.greatestMoment());
            json.put("M_min_kNm", beam.leastMoment());
            json.put("w_max_mm", Unit.MM.fromBase(beam.deflection()));
        });
        json.objects("lifted", solution.lifted(), json::putEnds);
        json.objects(
                "singular_points",
                solution.singularPoints().stream()
                        .filter(point -> point.cause().affectsMoments())
                        .toList(),
                point -> {
                    json.put("at_m", point.at());
                    json.put("mx_mean", solution.mean(Field.MX, point.at(), Axis.Y));
                    json.put("my_mean", solution.mean(Field.MY, point.at(), Axis.X));
                });
    }

    private void peaks(PlateSolution solution) {
        List.of(Field.W, Field.MX, Field.MY).forEach(field -> extremes(solution, field));
    }

    private void extremes(PlateSolution solution, Field field) {
        for (Sense sense : Sense.values()) {
            Extreme extreme = solution.extreme(field, sense);
            json.object(field.symbol() + "_" + Words.of(sense) + (field == Field.W ? "_mm" : ""), () -> {
                json.put("value", field.unit().fromBase(extreme.value()));
                json.put("at_m", extreme.at());
                if (extreme.averaged()) {
                    json.put("averaged_over_m", 2 * solution.plate().singularRadius());
                }
            });
        }
    }

    private void probe(PlateSolution solution, Point at) {
        Point read = calculation.layout().snapped(at);
        PointResult result = solution.at(read);
        json.put("at_m", at);
        for (Field field : Field.values()) {
            String suffix = field.unit() == Unit.MM || field.unit() == Unit.MPA
                    ? "_" + field.unit().symbol()
                    : "";
            json.put(Words.of(field).replace('-', '_') + suffix, field.unit().fromBase(field.of(result)));
        }
        json.put("vx", result.vx());
        json.put("vy", result.vy());
        json.put("singular", solution.isSingular(Field.MX, read));
    }

    private void onColumn(Reactions.OnColumn column) {
        json.put("R_kN", column.force());
        json.put("Mx_kNm", column.moment().x());
        json.put("My_kNm", column.moment().y());
    }

    private void force(Point at, double force) {
        json.put("at_m", at);
        json.put("R_kN", force);
    }
}

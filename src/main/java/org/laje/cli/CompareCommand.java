package org.laje.cli;

import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laje.calculation.Calculation;
import org.laje.calculation.FrameCheck;
import org.laje.calculation.HandCheck;
import org.laje.calculation.poisson.PoissonStudy;
import org.laje.document.HandSection;
import org.laje.document.PoissonSection;
import org.laje.document.block.Block;
import org.laje.file.Draft;
import org.laje.hand.Working;
import org.laje.hand.frame.EquivalentFrame;
import org.laje.model.Slab;
import org.laje.text.Unit;
import org.laje.text.Words;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code laje compare}: the hand methods beside the plate solution. */
@Command(name = "compare")
final class CompareCommand extends SlabCommand {
    @Option(names = "--steps", descriptionKey = "steps")
    boolean steps;

    @Option(names = "--poisson", descriptionKey = "poisson")
    boolean poisson;

    @Option(names = "--navier-terms", paramLabel = "N", descriptionKey = "navierTerms")
    @Nullable
    String navierTerms;

    @Option(names = "--ritz-terms", paramLabel = "N", descriptionKey = "ritzTerms")
    @Nullable
    String ritzTerms;

    @Option(names = "--mx", paramLabel = "VALUE", descriptionKey = "ownMoment")
    @Nullable
    String mx;

    @Option(names = "--my", paramLabel = "VALUE", descriptionKey = "ownMoment")
    @Nullable
    String my;

    @Option(names = "--w", paramLabel = "VALUE", descriptionKey = "ownDeflection")
    @Nullable
    String deflection;

    CompareCommand(Console console) {
        super(console);
    }

    @Override
    Slab adjusted(Slab slab) {
        Draft draft = new Draft(slab);
        BiConsumer<String, @Nullable String> set =
                (key, value) -> Optional.ofNullable(value).ifPresent(given -> draft.set("handCheck." + key, given));
        set.accept("navierTerms", navierTerms);
        set.accept("ritzTerms", ritzTerms);
        set.accept("mx", mx);
        set.accept("my", my);
        set.accept("w_mm", deflection);
        return draft.slab();
    }

    @Override
    List<Block> describe(Calculation calculation) {
        return Stream.concat(
                        HandSection.of(calculation, method -> steps).stream(),
                        poisson ? PoissonSection.of(calculation).stream() : Stream.empty())
                .toList();
    }

    @Override
    void write(Calculation calculation, JsonLine json) {
        HandCheck check = calculation.handCheck();
        json.object("hand", () -> {
            check.answers().forEach(answer -> json.object(answer.id(), () -> answer(check, answer, json)));
            check.frames().ifPresent(frames -> json.object(FrameCheck.ID, () -> frames(frames, json)));
        });
        json.objects("misprints", check.misprints(), text -> json.put("message", text.in(console.language())));
        json.objects("matches", check.matches(), match -> {
            json.put("method", Words.of(match.method()));
            json.put("nu", match.working().nu());
            json.put("slip", Words.of(match.slip()));
            json.put("difference", match.gap());
        });
        if (poisson) {
            PoissonStudy.refusal(calculation).ifPresent(why -> json.put("poisson_reason", why.in(console.language())));
            json.objects("poisson", PoissonStudy.of(calculation).rows(), row -> {
                json.put("nu", row.nu());
                json.put("w_max_mm", Unit.MM.fromBase(row.deflection()));
                row.moments()
                        .forEach(
                                (effect, moment) -> json.put(Words.of(effect).replace('-', '_'), moment.doubleValue()));
                json.put("reaction_max_kN_m", row.reaction());
                json.put("corner_force_kN", row.cornerForce());
            });
        }
    }

    private void answer(HandCheck check, HandCheck.Answer answer, JsonLine json) {
        Working working = answer.working();
        if (working == null) {
            json.put("reason", answer.reason().in(console.language()));
            return;
        }
        working.given().forEach(value -> json.put(value.key(), value.unit().fromBase(working.value(value))));
        working.extras().forEach((key, step) -> json.put(key, step.result().value()));
        json.put("nu", working.nu());
        json.object(
                "plate",
                () -> working.given()
                        .forEach(value -> json.object(value.key(), () -> {
                            HandCheck.Gap gap = check.gap(working, value);
                            json.put("value", value.unit().fromBase(gap.plate()));
                            json.put("peak", value.unit().fromBase(gap.peak()));
                            json.put("unsafe", gap.isUnsafe());
                        })));
        json.objects("notes", working.notes(), note -> json.put("message", note.in(console.language())));
    }

    private void frames(FrameCheck check, JsonLine json) {
        if (check.frames().isEmpty()) {
            json.put("reason", check.reason().in(console.language()));
            return;
        }
        json.objects("frames", check.frames(), compared -> {
            EquivalentFrame frame = compared.frame();
            json.put("name", frame.name());
            json.put("along", Words.of(frame.along()));
            json.put("from_m", frame.whole().low());
            json.put("to_m", frame.whole().high());
            json.put("outer_width_m", frame.outerWidth());
            json.put("inner_width_m", frame.innerWidth());
            json.objects("sections", compared.readings(), reading -> {
                json.put("place", Words.of(reading.cut().place()));
                json.put("number", reading.cut().number());
                json.put("at_m", frame.onPlan(reading.cut().at()));
                moments(reading.frame(), json);
                json.object("plate", () -> moments(reading.plate(), json));
            });
        });
    }

    private static void moments(FrameCheck.Moments moments, JsonLine json) {
        json.put("M_kNm", moments.total());
        json.put("outer_kNm", moments.outer());
        json.put("inner_kNm", moments.inner());
    }
}

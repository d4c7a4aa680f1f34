package org.laje.file;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.laje.model.limits.Range;
import org.laje.model.load.Factors;
import org.laje.model.load.Occupancy;
import org.laje.model.options.BarLayer;
import org.laje.model.options.DesignOptions;
import org.laje.model.options.FireOptions;
import org.laje.model.options.LayerChoice;
import org.laje.model.options.StudLimits;
import org.laje.text.Unit;
import org.laje.text.Words;

/** The {@code design} object, read and written: the load factors and the choices for NBR 6118. */
final class DesignFormat {
    private DesignFormat() {}

    /** Read before {@link #options}, so it also refuses the keys that neither knows. */
    static Factors factors(Fields fields) {
        fields.only(
                "edition",
                "use",
                "exposure",
                "cover_cm",
                "steel",
                "gamma_g",
                "gamma_q",
                "psi",
                "loadAge_months",
                "crackingUnder",
                "deflectionMethod",
                "precamber_mm",
                "criticalFrequency_Hz",
                "basis",
                "walls",
                "reinforcement",
                "punchingSteel",
                "punchingLayout",
                "fire_min",
                "fireLoadBearingOnly",
                "layers",
                "diameters_mm");
        Factors usual = Factors.USUAL;
        return new Factors(
                fields.number("gamma_g", Range.GAMMA, usual.gammaG()),
                fields.number("gamma_q", Range.GAMMA, usual.gammaQ()),
                fields.object("psi", DesignFormat::psi, usual.psi()));
    }

    static DesignOptions options(Fields fields) {
        DesignOptions usual = DesignOptions.USUAL;
        DesignOptions.Edition edition = !fields.has("edition")
                ? usual.edition()
                : fields.value(
                        "edition",
                        year -> Fields.word(
                                year, List.of(DesignOptions.Edition.values()), DesignOptions.Edition::year));
        return new DesignOptions(
                edition,
                fields.word("use", usual.use()),
                fields.word("exposure", usual.exposure()),
                fields.optionalNumber("cover_cm", Range.COVER),
                fields.word("steel", usual.steel()),
                fields.number("loadAge_months", Range.AGE, usual.loadAge()),
                fields.word("crackingUnder", usual.crackingUnder()),
                fields.has("deflectionMethod")
                        ? fields.word("deflectionMethod", DesignOptions.DeflectionMethod.class)
                        : null,
                fields.number("precamber_mm", Range.PRECAMBER, 0),
                fields.optionalNumber("criticalFrequency_Hz", Range.FREQUENCY),
                fields.word("basis", usual.basis()),
                fields.word("walls", usual.walls()),
                fields.object("layers", DesignFormat::layers, Map.of()),
                fields.list("diameters_mm", size -> Fields.number(size, Range.DIAMETER)),
                fields.word("reinforcement", usual.reinforcement()),
                fields.word("punchingSteel", usual.punchingSteel()),
                fields.object("punchingLayout", DesignFormat::studLimits, StudLimits.NONE),
                fire(fields));
    }

    private static FireOptions fire(Fields fields) {
        return new FireOptions(
                fields.has("fire_min")
                        ? fields.value("fire_min", time -> Fields.word(time, FireOptions.TIMES, String::valueOf))
                        : null,
                fields.flag("fireLoadBearingOnly", false));
    }

    private static StudLimits studLimits(Fields fields) {
        fields.only("rings", "first_cm", "spacing_cm", "diameter_mm", "fywd_MPa");
        return new StudLimits(
                fields.has("rings") ? fields.whole("rings", Range.RINGS, 0) : null,
                fields.optionalNumber("first_cm", Range.SPACING),
                fields.optionalNumber("spacing_cm", Range.SPACING),
                fields.optionalNumber("diameter_mm", Range.DIAMETER),
                fields.optionalNumber("fywd_MPa", Range.STUD_STRESS));
    }

    private static Node write(StudLimits limits) {
        Integer rings = limits.rings();
        Node node = Values.putOptional(Values.object(), "rings", rings == null ? null : rings.doubleValue(), Unit.NONE);
        Values.putOptional(node, "first_cm", limits.first(), Unit.CM);
        Values.putOptional(node, "spacing_cm", limits.spacing(), Unit.CM);
        Values.putOptional(node, "diameter_mm", limits.diameter(), Unit.MM);
        return Values.putOptional(node, "fywd_MPa", limits.stress(), Unit.MPA);
    }

    static Node write(Factors factors, DesignOptions options) {
        Node psi = Values.object();
        for (Occupancy use : Occupancy.values()) {
            psi.put(
                    Words.of(use),
                    Values.object()
                            .put("psi1", factors.psi(use).frequent())
                            .put("psi2", factors.psi(use).quasiPermanent()));
        }
        Node node = Values.object()
                .put("edition", options.edition().year())
                .put("use", Words.of(options.use()))
                .put("exposure", options.exposure().name());
        Values.putOptional(node, "cover_cm", options.cover(), Unit.CM)
                .put("steel", options.steel().title())
                .put("gamma_g", factors.gammaG())
                .put("gamma_q", factors.gammaQ())
                .put("psi", psi)
                .put("loadAge_months", options.loadAge())
                .put("crackingUnder", Words.of(options.crackingUnder()))
                .put("basis", Words.of(options.basis()));
        DesignOptions.DeflectionMethod method = options.deflectionMethod();
        Values.putText(node, "deflectionMethod", method == null ? "" : Words.of(method));
        Values.putOptional(node, "precamber_mm", options.precamber() == 0 ? null : options.precamber(), Unit.MM);
        Values.putOptional(node, "criticalFrequency_Hz", options.criticalFrequency(), Unit.HZ);
        if (options.walls() != DesignOptions.USUAL.walls()) {
            node.put("walls", Words.of(options.walls()));
        }
        if (options.reinforcement() != DesignOptions.USUAL.reinforcement()) {
            node.put("reinforcement", Words.of(options.reinforcement()));
        }
        if (options.punchingSteel() != DesignOptions.USUAL.punchingSteel()) {
            node.put("punchingSteel", Words.of(options.punchingSteel()));
        }
        if (!options.studLimits().equals(StudLimits.NONE)) {
            node.put("punchingLayout", write(options.studLimits()));
        }
        Integer minutes = options.fire().minutes();
        Values.putOptional(node, "fire_min", minutes == null ? null : minutes.doubleValue(), Unit.NONE);
        if (options.fire().loadBearingOnly()) {
            node.put("fireLoadBearingOnly", Node.of(true));
        }
        Values.putList(node, "diameters_mm", options.diameters(), size -> Node.of(Unit.MM.fromBase(size)));
        Node layers = Values.object();
        new TreeMap<>(options.layers()).forEach((layer, choice) -> layers.put(layer.key(), write(choice)));
        return options.layers().isEmpty() ? node : node.put("layers", layers);
    }

    private static Node write(LayerChoice choice) {
        Node node = Values.putOptional(Values.object(), "d_cm", choice.depth(), Unit.CM);
        Values.putOptional(node, "As_cm2_m", choice.area(), Unit.CM2_M);
        Values.putOptional(node, "diameter_mm", choice.diameter(), Unit.MM);
        Values.putOptional(node, "spacing_cm", choice.spacing(), Unit.CM);
        return choice.hasOwnGroups() ? node.put("groups", GroupFormat.write(choice.ownGroups())) : node;
    }

    private static Map<BarLayer, LayerChoice> layers(Fields fields) {
        fields.only(Arrays.stream(BarLayer.values()).map(BarLayer::key).toList());
        return Arrays.stream(BarLayer.values())
                .collect(Collectors.toMap(
                        layer -> layer,
                        layer -> fields.object(layer.key(), given -> choice(given, layer), LayerChoice.AUTOMATIC)));
    }

    private static LayerChoice choice(Fields fields, BarLayer layer) {
        fields.only("d_cm", "As_cm2_m", "diameter_mm", "spacing_cm", "groups");
        return new LayerChoice(
                fields.optionalNumber("d_cm", Range.DEPTH),
                fields.optionalNumber("As_cm2_m", Range.STEEL_AREA),
                fields.optionalNumber("diameter_mm", Range.DIAMETER),
                fields.optionalNumber("spacing_cm", Range.SPACING),
                GroupFormat.read(fields, layer));
    }

    private static Map<Occupancy, Factors.Psi> psi(Fields fields) {
        fields.only(Arrays.stream(Occupancy.values()).map(Words::of).toList());
        Map<Occupancy, Factors.Psi> psi = new EnumMap<>(Occupancy.class);
        for (Occupancy use : Occupancy.values()) {
            Factors.Psi usual = Factors.USUAL.psi(use);
            psi.put(
                    use,
                    fields.object(
                            Words.of(use),
                            pair -> new Factors.Psi(
                                    pair.only("psi1", "psi2").number("psi1", Range.SHARE, usual.frequent()),
                                    pair.number("psi2", Range.SHARE, usual.quasiPermanent())),
                            usual));
        }
        return psi;
    }
}

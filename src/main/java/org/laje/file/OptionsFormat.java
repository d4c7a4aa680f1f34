package org.laje.file;

import org.laje.model.HandOptions;
import org.laje.model.Options;
import org.laje.model.Range;
import org.laje.text.Unit;

/** The {@code handCheck} object, read and written. */
final class OptionsFormat {
    private OptionsFormat() {}

    static Options read(Fields root) {
        return new Options(root.object("handCheck", OptionsFormat::hand, HandOptions.USUAL));
    }

    static void write(Options options, Node root) {
        HandOptions hand = options.hand();
        if (!hand.equals(HandOptions.USUAL)) {
            Node node = Values.putOptional(
                            Values.object(),
                            "navierTerms",
                            hand.navierTerms() == 0 ? null : (double) hand.navierTerms(),
                            Unit.NONE)
                    .put("ritzTerms", (double) hand.ritzTerms());
            Values.putOptional(node, "mx", hand.mx(), Unit.KNM_M);
            Values.putOptional(node, "my", hand.my(), Unit.KNM_M);
            root.put("handCheck", Values.putOptional(node, "w_mm", hand.deflection(), Unit.MM));
        }
    }

    private static HandOptions hand(Fields fields) {
        fields.only("navierTerms", "ritzTerms", "mx", "my", "w_mm");
        return new HandOptions(
                fields.whole("navierTerms", Range.TERMS, 0),
                fields.whole("ritzTerms", Range.TERMS, 1),
                fields.optionalNumber("mx", Range.MOMENT),
                fields.optionalNumber("my", Range.MOMENT),
                fields.optionalNumber("w_mm", Range.DEFLECTION));
    }
}

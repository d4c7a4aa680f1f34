package org.laje.text;

import java.text.Normalizer;
import java.util.Locale;
import java.util.regex.Pattern;

/** How words are spelt in files and compared in searches. */
public final class Words {
    private static final Pattern ACCENTS = Pattern.compile("\\p{M}+");

    private Words() {}

    /** The word for a constant in files, JSON and bundle keys: QUASI_PERMANENT is "quasi-permanent". */
    public static String of(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Lower case, with no accents and no spaces at the ends. */
    public static String plain(String words) {
        String decomposed = Normalizer.normalize(words, Normalizer.Form.NFKD);
        return ACCENTS.matcher(decomposed)
                .replaceAll("")
                .toLowerCase(Locale.ROOT)
                .strip();
    }
}

package org.laje.cli;

import static java.util.Map.entry;

import java.nio.charset.Charset;
import java.nio.charset.CharsetEncoder;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Spells out what a terminal's character set lacks. */
final class Transliteration {
    /** In Unicode's order, which has both forms of sigma. */
    private static final List<String> GREEK = List.of(
            "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa", "lambda", "mu", "nu",
            "xi", "omicron", "pi", "rho", "sigma", "sigma", "tau", "upsilon", "phi", "chi", "psi", "omega");

    /** The first that the terminal has is taken. */
    private static final Map<String, List<String>> SIGNS = Map.ofEntries(
            entry("∅", List.of("Ø", "diam.")),
            entry("≤", List.of("<=")),
            entry("↔", List.of("<->")),
            entry("↕", List.of("^v")),
            entry("≥", List.of(">=")),
            entry("≠", List.of("<>")),
            entry("≈", List.of("~")),
            entry("±", List.of("+/-")),
            entry("−", List.of("-")),
            entry("×", List.of("x")),
            entry("·", List.of("*")),
            entry("√", List.of("sqrt")),
            entry("∂", List.of("d")),
            entry("∞", List.of("inf")),
            entry("°", List.of("deg")),
            entry("‰", List.of("o/oo")),
            entry("′", List.of("'")),
            entry("″", List.of("''")),
            entry("✓", List.of("[OK]")),
            entry("✗", List.of("[X]")),
            entry("▼", List.of("(!)")),
            entry("†", List.of("(+)")),
            entry("→", List.of("->")),
            entry("›", List.of(">")),
            entry("–", List.of("-")),
            entry("—", List.of("-")),
            entry("‘", List.of("'")),
            entry("’", List.of("'")),
            entry("“", List.of("\"")),
            entry("”", List.of("\"")));

    private static final Pattern POWER = Pattern.compile("[⁻⁰¹²³⁴⁵⁶⁷⁸⁹]+");

    private final CharsetEncoder encoder;

    Transliteration(Charset charset) {
        this.encoder = charset.newEncoder();
    }

    String of(String text) {
        if (encoder.canEncode(text)) {
            return text;
        }
        int[] letters = POWER.matcher(Normalizer.normalize(text, Normalizer.Form.NFC))
                .replaceAll(power -> encoder.canEncode(power.group()) ? power.group() : "^" + plain(power.group()))
                .codePoints()
                .toArray();
        StringBuilder spelled = new StringBuilder();
        for (int k = 0; k < letters.length; k++) {
            String letter = Character.toString(letters[k]);
            spelled.append(
                    encoder.canEncode(letter)
                            ? letter
                            : standIn(
                                    k == 0 ? ' ' : letters[k - 1],
                                    letters[k],
                                    k + 1 == letters.length ? ' ' : letters[k + 1]));
        }
        return spelled.toString();
    }

    /** A letter with no stand-in is named by its code, as on the sheet. */
    private String standIn(int before, int codePoint, int after) {
        String letter = Character.toString(codePoint);
        Optional<String> greek = greekName(codePoint);
        if (greek.isPresent()) {
            // γn is gamma_n, and mπx is m_pi_x.
            boolean followsLatin =
                    Character.isLetter(before) && greekName(before).isEmpty();
            return (followsLatin ? "_" : "") + greek.get() + (Character.isLetter(after) ? "_" : "");
        }
        return Stream.concat(SIGNS.getOrDefault(letter, List.of()).stream(), Stream.of(plain(letter)))
                .filter(encoder::canEncode)
                .findFirst()
                .orElseGet(() -> String.format(Locale.ROOT, "[U+%04X]", codePoint));
    }

    /** With no accents, and nothing raised or lowered. */
    private static String plain(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKD).replaceAll("\\p{M}", "");
    }

    private static Optional<String> greekName(int letter) {
        int place = Character.toLowerCase(letter) - 'α';
        if (place < 0 || place >= GREEK.size()) {
            return Optional.empty();
        }
        String name = GREEK.get(place);
        return Optional.of(
                Character.isUpperCase(letter) ? Character.toUpperCase(name.charAt(0)) + name.substring(1) : name);
    }
}

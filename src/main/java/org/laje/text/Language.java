package org.laje.text;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A language with its sentences and its decimal mark. Thousands are never grouped: a group mark reads as a decimal one. */
public enum Language {
    PT(',', "Português"),
    EN('.', "English");

    /** Each language has one file of sentences for each. */
    static final List<String> TOPICS =
            List.of("input", "loads", "results", "design", "ribs", "hand", "sheet", "window", "exchange", "system");

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{(\\d)}");
    private static final Map<Language, Properties> BUNDLES = new ConcurrentHashMap<>();

    private static final String NO_VALUE = "—";
    private static final int LONGEST_PLAIN = 15;

    private final char decimalMark;
    private final String ownName;

    Language(char decimalMark, String ownName) {
        this.decimalMark = decimalMark;
        this.ownName = ownName;
    }

    public static Language ofSystem() {
        return Locale.getDefault().getLanguage().equals("pt") ? PT : EN;
    }

    public String ownName() {
        return ownName;
    }

    public Locale locale() {
        return Locale.forLanguageTag(this == PT ? "pt-BR" : "en");
    }

    public String text(String key, Object... arguments) {
        String sentence = sentences().getProperty(key);
        if (sentence == null) {
            throw new IllegalArgumentException("No sentence for " + key);
        }
        return arguments.length == 0
                ? sentence
                : PLACEHOLDER
                        .matcher(sentence)
                        .replaceAll(
                                found -> Matcher.quoteReplacement(show(arguments[Integer.parseInt(found.group(1))])));
    }

    public boolean has(String key) {
        return sentences().containsKey(key);
    }

    /** The keys of all its sentences. */
    public Set<String> keys() {
        return sentences().stringPropertyNames();
    }

    /** Exactly this many decimals; never "-0,00". */
    public String fixed(double value, int decimals) {
        return Double.isFinite(value) ? mark(round(value, 14).setScale(decimals, RoundingMode.HALF_UP)) : NO_VALUE;
    }

    /** As short as the value allows, to at most six significant digits. */
    public String number(double value) {
        return significant(value, 6);
    }

    /** At most this many significant digits, with no trailing zeros. Only an absurd size gets an exponent. */
    public String significant(double value, int digits) {
        if (!Double.isFinite(value)) {
            return NO_VALUE;
        }
        BigDecimal rounded = round(value, digits).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        return Math.abs(exponent) < LONGEST_PLAIN
                ? mark(rounded)
                : mark(rounded.movePointLeft(exponent).stripTrailingZeros()) + "e" + exponent;
    }

    /** Rounds half up, as a person would: 0.6349999999999999 is taken for the 0.635 that it stands for. */
    public static BigDecimal round(double value, int digits) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(Math.max(digits, 14)))
                .round(new MathContext(digits));
    }

    /** What parts the two numbers of a pair, or the cells of a CSV row. */
    public String listSeparator() {
        return decimalMark == ',' ? ";" : ",";
    }

    private String mark(BigDecimal value) {
        return value.toPlainString().replace('.', decimalMark);
    }

    private String show(Object argument) {
        if (argument instanceof Text text) {
            return text.in(this);
        }
        return argument instanceof Double value ? number(value) : argument.toString();
    }

    private Properties sentences() {
        return BUNDLES.computeIfAbsent(this, Language::load);
    }

    private Properties load() {
        Properties sentences = new Properties();
        try {
            for (String topic : TOPICS) {
                sentences.load(
                        new StringReader(Resources.text("text/" + Words.of(this) + "/" + topic + ".properties")));
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return sentences;
    }
}

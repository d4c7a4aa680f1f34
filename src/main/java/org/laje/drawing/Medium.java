package org.laje.drawing;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.laje.text.Language;

/**
 * What a drawing is made for.
 *
 * @param fontSize the size of ordinary text, in the device's units; every other size follows from it
 */
public record Medium(Language language, Metrics metrics, Palette palette, double fontSize) {
    private static final Pattern LINE_BREAK = Pattern.compile("\\R");
    private static final Pattern CONTROL = Pattern.compile("\\R|\\p{Cntrl}");

    /** Measures text in the device's font. Must be safe on any thread. */
    public interface Metrics {
        /** At a font size of 1. */
        double width(String text, boolean bold);
    }

    public TextStyle text() {
        return new TextStyle(fontSize, false, palette.ink());
    }

    public TextStyle small() {
        return new TextStyle(0.85 * fontSize, false, palette.muted());
    }

    public double width(String text, TextStyle style) {
        return metrics.width(text, style.bold()) * style.size();
    }

    /** The lines that a text takes within a width. A word too long for a line is cut. */
    public List<String> wrap(String text, TextStyle style, double width) {
        List<String> lines = new ArrayList<>();
        for (String paragraph : LINE_BREAK.split(text, -1)) {
            StringBuilder line = new StringBuilder();
            for (String word : CONTROL.matcher(paragraph).replaceAll(" ").split(" ", -1)) {
                if (!line.isEmpty() && width(line + " " + word, style) > width) {
                    lines.add(line.toString());
                    line.setLength(0);
                }
                line.append(line.isEmpty() ? "" : " ");
                boolean fits = width(word, style) <= width;
                word.codePoints().forEach(letter -> {
                    if (!fits && !line.isEmpty() && width(line + Character.toString(letter), style) > width) {
                        lines.add(line.toString());
                        line.setLength(0);
                    }
                    line.appendCodePoint(letter);
                });
            }
            lines.add(line.toString());
        }
        return lines;
    }

    /** At most so many lines, the last with an ellipsis if text is left over. */
    public List<String> wrap(String text, TextStyle style, double width, int most) {
        List<String> lines = wrap(text, style, width);
        if (lines.size() > most) {
            lines.set(most - 1, shorten(lines.get(most - 1) + " " + lines.get(most) + " …", style, width));
        }
        return lines.subList(0, Math.min(most, lines.size()));
    }

    /** The text's start, with an ellipsis if the rest does not fit on one line. */
    public String shorten(String text, TextStyle style, double width) {
        String oneLine = CONTROL.matcher(text).replaceAll(" ");
        return width(oneLine, style) <= width
                ? oneLine
                : wrap(oneLine, style, width - width("…", style)).get(0) + "…";
    }
}

package org.laje.report;

import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.laje.document.block.Block;
import org.laje.text.Language;

/** Tables as text that a spreadsheet opens correctly in the language's own settings. */
public final class Spreadsheet {
    private static final Pattern NUMBER = Pattern.compile("[-+]?\\d[\\d.,]*(?:\\h?%|\\*)?");
    private static final Pattern FORMULA = Pattern.compile("(?s)[\\s\\p{Cntrl}]*[=+\\-@].*");

    private Spreadsheet() {}

    /** Semicolons and decimal commas in Portuguese. */
    public static String csv(Block.Table table, Language language) {
        return text(table, language, language.listSeparator(), "\r\n");
    }

    /** With the mark that makes Excel read UTF-8. */
    public static byte[] csvFile(Block.Table table, Language language) {
        return ("\uFEFF" + csv(table, language)).getBytes(StandardCharsets.UTF_8);
    }

    /** For the clipboard. */
    public static String tabbed(Block.Table table, Language language) {
        return text(table, language, "\t", "\n");
    }

    private static String text(Block.Table table, Language language, String separator, String lineEnd) {
        return Stream.concat(Stream.of(table.headings()), table.rows().stream().map(Block.Row::cells))
                .filter(cells -> !cells.isEmpty())
                .map(cells -> cells.stream()
                        .map(cell -> cell(cell.in(language), separator))
                        .collect(Collectors.joining(separator, "", lineEnd)))
                .collect(Collectors.joining());
    }

    /** A text that would be read as a formula gets the apostrophe that keeps it text. */
    private static String cell(String text, String separator) {
        String safe = text.equals("—")
                ? ""
                : FORMULA.matcher(text).matches() && !NUMBER.matcher(text).matches() ? "'" + text : text;
        boolean quoted = safe.contains(separator) || safe.contains("\"") || safe.contains("\n") || safe.contains("\r");
        return quoted ? "\"" + safe.replace("\"", "\"\"") + "\"" : safe;
    }
}

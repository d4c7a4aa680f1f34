package org.laje.file;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;

/** Prints JSON for people: whatever fits on one line stays on one line. */
final class JsonPrinting {
    private static final int WIDTH = 110;
    private static final String INDENT = "  ";

    private JsonPrinting() {}

    static String print(Node root) {
        return print(root, "") + "\n";
    }

    private static String print(Node node, String indent) {
        String deeper = indent + INDENT;
        List<String> parts = new ArrayList<>();
        if (node.members != null) {
            node.members.forEach((key, value) -> parts.add(quoted(key) + ": " + print(value, deeper)));
            return enclosed(parts, "{ ", " }", indent);
        }
        if (node.items != null) {
            node.items.forEach(item -> parts.add(print(item, deeper)));
            return enclosed(parts, "[", "]", indent);
        }
        if (node.scalar instanceof Double number) {
            return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
        }
        return node.scalar instanceof String text ? quoted(text) : String.valueOf(node.scalar);
    }

    private static String enclosed(List<String> parts, String open, String close, String indent) {
        String line = open + String.join(", ", parts) + close;
        if (!indent.isEmpty() && indent.length() + line.length() <= WIDTH && !line.contains("\n")) {
            return line;
        }
        String start = "\n" + indent + INDENT;
        return open.strip() + start + String.join("," + start, parts) + "\n" + indent + close.strip();
    }

    /** Half a surrogate pair has no UTF-8 form, so it is escaped. */
    private static String quoted(String text) {
        StringBuilder out = new StringBuilder("\"");
        new String(JsonStringEncoder.getInstance().quoteAsString(text))
                .codePoints()
                .forEach(point -> out.append(
                        Character.getType(point) == Character.SURROGATE
                                ? "\\u" + Integer.toHexString(point)
                                : Character.toString(point)));
        return out.append('"').toString();
    }
}

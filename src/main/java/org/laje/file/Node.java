package org.laje.file;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** A mutable JSON value that remembers its line in the file. Keys are found whatever their case and spaces. */
final class Node {
    private static final Pattern PATH_STEP = Pattern.compile("[^.\\[\\]]+");

    final int line;
    final @Nullable Object scalar;
    final @Nullable Map<String, Node> members;
    final @Nullable List<Node> items;

    private Node(int line, @Nullable Object scalar, @Nullable Map<String, Node> members, @Nullable List<Node> items) {
        this.line = line;
        this.scalar = scalar;
        this.members = members;
        this.items = items;
    }

    /** A Double, a String, a Boolean or null. */
    static Node scalar(@Nullable Object value, int line) {
        return new Node(line, value, null, null);
    }

    static Node of(Object value) {
        return value instanceof Node node ? node : scalar(value, 0);
    }

    static Node object(int line) {
        return new Node(line, null, new LinkedHashMap<>(), null);
    }

    static Node list(List<Node> items, int line) {
        return new Node(line, null, null, new ArrayList<>(items));
    }

    static List<String> steps(String path) {
        return PATH_STEP.matcher(path).results().map(MatchResult::group).toList();
    }

    static boolean sameKey(String one, String other) {
        return one.strip().equalsIgnoreCase(other.strip());
    }

    boolean isNull() {
        return scalar == null && members == null && items == null;
    }

    /** A member by its key, or an item by its index. */
    @Nullable
    Node child(String step) {
        if (members != null) {
            Node exact = members.get(step);
            if (exact != null) {
                return exact;
            }
            for (Map.Entry<String, Node> member : members.entrySet()) {
                if (sameKey(member.getKey(), step)) {
                    return member.getValue();
                }
            }
        }
        if (items != null && step.matches("\\d{1,9}") && Integer.parseInt(step) < items.size()) {
            return items.get(Integer.parseInt(step));
        }
        return null;
    }

    Node put(String key, Object value) {
        Objects.requireNonNull(members).put(key, of(value));
        return this;
    }

    /** The line of the value at a path, or of the nearest thing that holds it. */
    int lineOf(String path) {
        Node node = this;
        for (String step : steps(path)) {
            Node next = node.child(step);
            if (next == null) {
                break;
            }
            node = next;
        }
        return node == this ? 0 : node.line;
    }

    Node copy() {
        if (members != null) {
            Node copy = object(line);
            members.forEach((key, value) -> copy.put(key, value.copy()));
            return copy;
        }
        return items == null ? this : list(items.stream().map(Node::copy).toList(), line);
    }
}

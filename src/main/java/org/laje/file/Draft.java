package org.laje.file;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laje.geometry.Figure;
import org.laje.geometry.Point;
import org.laje.model.Slab;
import org.laje.model.limits.InvalidInput;
import org.laje.model.limits.Range;
import org.laje.model.limits.Size;
import org.laje.model.load.Load;
import org.laje.model.options.BarGroup;
import org.laje.model.options.BarLayer;
import org.laje.model.structure.Column;
import org.laje.model.structure.InnerSupport;
import org.laje.model.structure.Opening;
import org.laje.model.structure.Outline;
import org.laje.model.structure.Support;
import org.laje.model.structure.Zone;
import org.laje.model.system.FloorSystem;
import org.laje.text.Language;
import org.laje.text.Words;

/**
 * A slab as it is being edited: the file's own tree, addressed by paths such as {@code loads[2].from_m[0]}. It keeps
 * whatever is typed, valid or not, and goes through the file's reader, so the window refuses exactly what a file would.
 */
public final class Draft {
    private static final List<String> OUTLINE_KEYS = List.of("lx_m", "ly_m", "edges", "supportWidths_cm", "outline");

    private Node root;

    public Draft(Slab slab) {
        this(SlabFormat.write(slab));
    }

    private Draft(Node root) {
        this.root = root;
    }

    /** Reads what {@link #print} wrote. Throws {@link InvalidInput} if that is no JSON object. */
    public static Draft parse(String text) {
        Node root = JsonParsing.parse(text);
        if (root.members == null) {
            throw new InvalidInput("", "error.file.notSlab");
        }
        return new Draft(root);
    }

    /** The draft as it stands, faults and all. */
    public String print() {
        return JsonPrinting.print(printable(root));
    }

    /** JSON has no infinite numbers, so one that was typed is kept as a text. */
    private static Node printable(Node node) {
        if (node.members != null) {
            Node object = Values.object();
            node.members.forEach((key, value) -> object.put(key, printable(value)));
            return object;
        }
        if (node.items != null) {
            return Node.list(node.items.stream().map(Draft::printable).toList(), 0);
        }
        return node.scalar instanceof Double number && !Double.isFinite(number) ? Node.of(number.toString()) : node;
    }

    public Draft copy() {
        return new Draft(root.copy());
    }

    /** Throws {@link InvalidInput} with the path of the first fault. */
    public Slab slab() {
        return SlabFormat.read(root);
    }

    /** Throws {@link InvalidInput} if the outline itself is at fault. */
    public Outline outline() {
        return new Fields(root).object("geometry", GeometryFormat::outline);
    }

    /** How the slab is built, if that much is sound. */
    public Optional<FloorSystem> system() {
        try {
            return Optional.of(new Fields(root).object(DraftPaths.SYSTEM, SystemFormat::read, FloorSystem.solid()));
        } catch (InvalidInput fault) {
            return Optional.empty();
        }
    }

    /** The kind of slab, whatever else is at fault. */
    public FloorSystem.Type systemType() {
        return Stream.of(FloorSystem.Type.values())
                .filter(type -> Words.of(type).equals(word(DraftPaths.SYSTEM_TYPE)))
                .findFirst()
                .orElse(FloorSystem.Type.SOLID);
    }

    public boolean isSolid() {
        return systemType() == FloorSystem.Type.SOLID;
    }

    public void setSystem(FloorSystem system) {
        remove(DraftPaths.SYSTEM);
        SystemFormat.write(system, root);
    }

    public boolean has(String path) {
        Node node = find(Node.steps(path));
        return node != null && !node.isNull();
    }

    /** A number in the language's own form, any other value as it stands, and nothing as "". */
    public String text(String path, Language language) {
        Node node = find(Node.steps(path));
        Object value = node == null ? null : node.scalar;
        return value == null
                ? ""
                : value instanceof Double number ? language.significant(number, 12) : value.toString();
    }

    public String word(String path) {
        return text(path, Language.EN);
    }

    /** Whether the value is a text, as one that was typed and is not a number stays. */
    public boolean isText(String path) {
        Node node = find(Node.steps(path));
        return node != null && node.scalar instanceof String;
    }

    /** The point at a path, if both its coordinates are sound. */
    public Optional<Point> point(String path) {
        try {
            return Optional.ofNullable(find(Node.steps(path))).map(node -> Fields.pair(node, Range.COORDINATE));
        } catch (InvalidInput fault) {
            return Optional.empty();
        }
    }

    /** The number at a path, in base units, if it is sound. */
    public Optional<Double> number(String path, Range range) {
        try {
            return Optional.ofNullable(find(Node.steps(path))).map(node -> Fields.number(node, range));
        } catch (InvalidInput fault) {
            return Optional.empty();
        }
    }

    /** Takes every value from another draft. */
    public void become(Draft other) {
        root = other.root.copy();
    }

    /** Copies a value to another path, or removes what is there if there is nothing to copy. */
    public void repeat(String from, String to) {
        Optional.ofNullable(find(Node.steps(from))).ifPresentOrElse(node -> set(to, node.copy()), () -> remove(to));
    }

    /** Copies the value at a path from another draft, if that has one. */
    public void take(String path, Draft other) {
        Optional.ofNullable(other.find(Node.steps(path))).ifPresent(node -> set(path, node.copy()));
    }

    /** Repeats an item of a list, right after itself. */
    public void duplicate(String path, int index) {
        insert(
                path,
                index + 1,
                Objects.requireNonNull(find(Node.steps(DraftPaths.item(path, index))))
                        .copy());
    }

    /** The length of the list at a path; 0 if there is none. */
    public int size(String path) {
        Node node = find(Node.steps(path));
        return node == null || node.items == null ? 0 : node.items.size();
    }

    /** Sets a String, a Double or a Boolean, or a part of the model that a file can hold. */
    public void set(String path, Object value) {
        List<String> steps = Node.steps(path);
        Node holder = root;
        for (int i = 0; i < steps.size() - 1; i++) {
            Node next = holder.child(steps.get(i));
            if (next == null || next.isNull()) {
                next = Character.isDigit(steps.get(i + 1).charAt(0)) ? Node.list(List.of(), 0) : Values.object();
                place(holder, steps.get(i), next);
            }
            holder = next;
        }
        place(holder, steps.get(steps.size() - 1), node(value));
    }

    /** Inserts into the list at a path, which is made if need be. */
    public void insert(String path, int index, Object value) {
        int size = size(path);
        set(DraftPaths.item(path, size), value);
        move(path, size, index);
    }

    public void move(String path, int from, int to) {
        List<Node> items = Objects.requireNonNull(Objects.requireNonNull(find(Node.steps(path))).items);
        items.add(to, items.remove(from));
    }

    /** Removes a member, or an item from its list. */
    public void remove(String path) {
        List<String> steps = Node.steps(path);
        Node holder = find(steps.subList(0, steps.size() - 1));
        String last = steps.get(steps.size() - 1);
        if (holder != null && holder.members != null) {
            holder.members.remove(last);
        } else if (holder != null && holder.items != null && Integer.parseInt(last) < holder.items.size()) {
            holder.items.remove(Integer.parseInt(last));
        }
    }

    /** Replaces the outline, as {@code lx_m}, {@code ly_m} and {@code edges} or as a list of vertices. */
    public void setOutline(Outline outline, boolean byName) {
        OUTLINE_KEYS.forEach(key -> remove("geometry." + key));
        GeometryFormat.putOutline(Objects.requireNonNull(root.child("geometry")), outline, byName);
    }

    /** Makes these all the bars of a layer. They replace an area, a diameter or a spacing that was fixed for it. */
    public void setGroups(BarLayer layer, List<BarGroup> groups) {
        Stream.of(DraftMember.STEEL_AREA, DraftMember.DIAMETER, DraftMember.SPACING)
                .forEach(member -> remove(member.of(DraftPaths.barLayer(layer))));
        set(DraftPaths.barGroups(layer), GroupFormat.write(groups));
    }

    private @Nullable Node find(List<String> steps) {
        Node node = root;
        for (int i = 0; node != null && i < steps.size(); i++) {
            node = node.child(steps.get(i));
        }
        return node;
    }

    private static void place(Node holder, String step, Node value) {
        if (holder.items == null) {
            holder.put(step, value);
            return;
        }
        while (holder.items.size() <= Integer.parseInt(step)) {
            holder.items.add(Node.scalar(null, 0));
        }
        holder.items.set(Integer.parseInt(step), value);
    }

    private static Node node(Object value) {
        if (value instanceof Node written) {
            return written;
        }
        if (value instanceof Load load) {
            return LoadWriter.write(load);
        }
        if (value instanceof Support support) {
            return GeometryFormat.write(support);
        }
        if (value instanceof Point point) {
            return Values.pair(point);
        }
        if (value instanceof Figure figure) {
            return FigureFormat.put(Values.object(), figure);
        }
        if (value instanceof Opening opening) {
            return GeometryFormat.write(opening);
        }
        if (value instanceof Zone zone) {
            return GeometryFormat.write(zone);
        }
        if (value instanceof Column column) {
            return ColumnFormat.write(column);
        }
        if (value instanceof InnerSupport inner) {
            return GeometryFormat.write(inner);
        }
        return value instanceof Size size ? Values.size(size) : Node.of(value);
    }
}

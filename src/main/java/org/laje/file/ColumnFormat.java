package org.laje.file;

import org.jspecify.annotations.Nullable;
import org.laje.geometry.Point;
import org.laje.model.limits.InvalidInput;
import org.laje.model.limits.Range;
import org.laje.model.limits.Size;
import org.laje.model.structure.Column;
import org.laje.text.Unit;
import org.laje.text.Words;

/** One of {@code geometry.columns}, read and written. */
final class ColumnFormat {
    private ColumnFormat() {}

    static Column read(Fields fields) {
        fields.only("at_m", "size_cm", "diameter_cm", "below", "above", "k_kNm_rad");
        Double diameter = fields.optionalNumber("diameter_cm", Range.FOOTPRINT);
        if (diameter != null && fields.has("size_cm")) {
            throw new InvalidInput("diameter_cm", "error.either", "diameter_cm", "size_cm");
        }
        return new Column(
                fields.point("at_m"),
                diameter != null ? new Size(diameter, diameter) : fields.optionalSize(),
                diameter != null,
                storey(fields, "below"),
                storey(fields, "above"),
                fields.has("k_kNm_rad")
                        ? fields.value("k_kNm_rad", pair -> Fields.pair(pair, Range.COLUMN_SPRING))
                        : null);
    }

    private static Column.@Nullable Storey storey(Fields fields, String key) {
        return fields.has(key)
                ? fields.object(
                        key,
                        storey -> new Column.Storey(
                                storey.only("height_m", "farEnd").number("height_m", Range.STOREY),
                                storey.word("farEnd", Column.FarEnd.FIXED)))
                : null;
    }

    static Node write(Column column) {
        Node node = Values.object().put("at_m", Values.pair(column.at()));
        Size size = column.size();
        if (size != null && column.round()) {
            node.put("diameter_cm", Unit.CM.fromBase(size.x()));
        } else {
            Values.putSize(node, size);
        }
        putStorey(node, "below", column.below());
        putStorey(node, "above", column.above());
        Point stiffness = column.stiffness();
        return stiffness == null ? node : node.put("k_kNm_rad", Values.pair(stiffness));
    }

    private static void putStorey(Node node, String key, Column.@Nullable Storey storey) {
        if (storey != null) {
            node.put(key, Values.object().put("height_m", storey.height()).put("farEnd", Words.of(storey.farEnd())));
        }
    }
}

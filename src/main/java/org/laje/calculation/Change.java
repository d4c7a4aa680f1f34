package org.laje.calculation;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.laje.file.Draft;
import org.laje.model.Slab;
import org.laje.text.Text;

/** Something that the user could change in a slab, as the fields of its file. */
public record Change(Text wording, List<Edit> edits) {
    /** {@code value} is a number in the field's own unit, or a word; null removes the field, which leaves it to the program. */
    public record Edit(String field, @Nullable Object value) {}

    Change(Text wording, String field, @Nullable Object value) {
        this(wording, List.of(new Edit(field, value)));
    }

    /** Throws {@link InvalidInput} if the slab would be refused. */
    public Slab appliedTo(Slab slab) {
        Draft draft = new Draft(slab);
        for (Edit edit : edits) {
            if (edit.value == null) {
                draft.remove(edit.field);
            } else {
                draft.set(edit.field, edit.value);
            }
        }
        return draft.slab();
    }

    Change and(Change other) {
        return new Change(
                Text.of("change.and", wording, other.wording),
                Stream.concat(edits.stream(), other.edits.stream()).toList());
    }
}

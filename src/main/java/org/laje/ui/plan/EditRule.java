package org.laje.ui.plan;

import java.util.Map;
import java.util.Optional;
import org.laje.file.Draft;
import org.laje.file.DraftPaths;
import org.laje.model.limits.InvalidInput;
import org.laje.text.Text;
import org.laje.ui.session.Session;
import org.laje.ui.shape.DraftShape;
import org.laje.ui.shape.Survey;

/**
 * Which edits the plan takes. A change of the slab's outline may leave items off it, to be fetched back; any other edit
 * must leave nothing wrong that was right. Ribs may be left loose, since an opening is drawn before the supports round it.
 */
final class EditRule {
    private EditRule() {}

    /** Why the session's draft may not become the trial, if it may not. */
    static Optional<Text> objection(Session session, Draft trial, String selectedPath) {
        Survey before = session.survey();
        Survey after = Survey.of(trial);
        boolean reshapes = !DraftShape.ofSlab(trial)
                .loop()
                .equals(DraftShape.ofSlab(session.draft()).loop());
        Optional<String> wasBlocked = before.blocking().map(InvalidInput::field);
        if (reshapes
                && wasBlocked
                        .filter(field -> DraftPaths.isWithin(field, DraftPaths.OUTLINE))
                        .isPresent()) {
            // An outline that was typed wrong may take several moves to mend.
            return Optional.empty();
        }
        if (after.blocking().isPresent()) {
            InvalidInput fault = after.blocking().get();
            boolean elsewhere = wasBlocked.filter(fault.field()::equals).isPresent()
                    && (selectedPath.isEmpty() || !fault.field().startsWith(selectedPath));
            return Optional.of(elsewhere ? Text.of("editor.mendFirst") : fault.reason());
        }
        if (reshapes || wasBlocked.isPresent()) {
            return Optional.empty();
        }
        return after.strays().entrySet().stream()
                .filter(stray -> !before.strays().containsKey(stray.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .or(() -> after.unstable()
                        .filter(fault -> before.unstable().isEmpty() && !after.hasLooseRibs())
                        .map(InvalidInput::reason));
    }
}

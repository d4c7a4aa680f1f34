package org.laje.ui.session;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.laje.calculation.Calculation;
import org.laje.calculation.LoadCase;
import org.laje.calculation.Warning;
import org.laje.drawing.field.Plot;
import org.laje.file.Draft;
import org.laje.model.Slab;
import org.laje.model.limits.InvalidInput;
import org.laje.model.structure.Layout;
import org.laje.model.structure.Outline;
import org.laje.model.system.FloorSystem;
import org.laje.plate.Field;
import org.laje.text.Language;
import org.laje.ui.shape.FloorSwitch;
import org.laje.ui.shape.Survey;

/**
 * The slab being edited, and the choices that views share. It lives on the JavaFX thread. While the draft is at fault,
 * {@link #calculation} is that of the last draft that was not.
 */
public final class Session {
    /** What a view can listen for. */
    public enum Event {
        /** The draft has other lists or other kinds of things, so forms must be built again. */
        STRUCTURE,
        /** Any edit; comes after STRUCTURE. */
        EDIT,
        /** There is a new calculation, or another case was chosen. */
        RESULTS,
        /** The fault, the warnings or the file changed. */
        STATUS
    }

    public final Jobs jobs = new Jobs(this::fail);

    private final Map<Event, List<Runnable>> listeners = new EnumMap<>(Event.class);
    private final FloorSwitch kinds = new FloorSwitch();
    private final History history = new History();
    private Language language;
    private Draft draft;
    private Calculation calculation;
    private Slab saved;
    private LoadCase loadCase = LoadCase.CHARACTERISTIC;
    private Plot plot = new Plot.OfField(Field.MX);
    private List<Warning> warnings = List.of();
    private boolean draftIsValid = true;
    private @Nullable InvalidInput fault;
    private @Nullable Survey survey;
    private @Nullable Path file;

    public Session(Slab slab, Language language) {
        this.language = language;
        this.draft = new Draft(slab);
        this.calculation = new Calculation(slab);
        this.saved = slab;
    }

    public void on(Event event, Runnable listener) {
        listeners.computeIfAbsent(event, key -> new ArrayList<>()).add(listener);
    }

    /** Before the views are built again. */
    public void forgetViews() {
        listeners.clear();
        jobs.cancelAll();
    }

    public Language language() {
        return language;
    }

    public void setLanguage(Language other) {
        language = other;
    }

    public String text(String key, Object... arguments) {
        return language.text(key, arguments);
    }

    public Draft draft() {
        return draft;
    }

    public Calculation calculation() {
        return calculation;
    }

    public Optional<InvalidInput> fault() {
        return Optional.ofNullable(fault);
    }

    /** Whether the draft is a slab, even if one that could not be solved. */
    public boolean draftIsValid() {
        return draftIsValid;
    }

    /** All that is wrong with the draft, where {@link #fault} is only the first thing. */
    public Survey survey() {
        if (survey == null) {
            survey = draftIsValid ? Survey.ofSound(calculation.slab()) : Survey.of(draft);
        }
        return survey;
    }

    /** The draft's outline, or the last good one while the draft's is at fault. */
    public Outline outline() {
        try {
            return draft.outline();
        } catch (InvalidInput outlineAtFault) {
            return calculation.slab().geometry().outline();
        }
    }

    /** Where new things are placed: the draft's slab without its strays, or else the last good one. */
    public Layout layout() {
        return draftIsValid
                ? calculation.layout()
                : survey().rest().orElse(calculation.slab()).layout();
    }

    public List<Warning> warnings() {
        return warnings;
    }

    public void setWarnings(List<Warning> found) {
        warnings = found;
        fire(Event.STATUS);
    }

    public Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    public boolean isModified() {
        return !draftIsValid || !calculation.slab().equals(saved);
    }

    public LoadCase loadCase() {
        return calculation.cases().all().contains(loadCase) ? loadCase : LoadCase.CHARACTERISTIC;
    }

    public void setLoadCase(LoadCase other) {
        loadCase = other;
        fault = draftIsValid ? null : fault;
        fire(Event.STATUS);
        fire(Event.RESULTS);
    }

    public Plot plot() {
        return plot;
    }

    public void setPlot(Plot other) {
        plot = other;
    }

    /** Changes values. Edits that follow one another with the same key are undone as one. */
    public void edit(String key, Consumer<Draft> change) {
        history.record(key, draft);
        apply(change, false);
    }

    /** Adds, removes or replaces things. */
    public void restructure(Consumer<Draft> change) {
        history.record("", draft);
        apply(change, true);
    }

    /** Makes it another kind of slab, in one step of undo. */
    public void buildAs(FloorSystem.Type type) {
        if (type != draft.systemType()) {
            restructure(edited -> kinds.change(edited, type, calculation.slab()));
        }
    }

    /** Ends a run of edits that undo as one. */
    public void endGesture() {
        history.seal();
    }

    public void undo() {
        history.undo(draft).ifPresent(this::restore);
    }

    /** Takes back a gesture that was cancelled or refused. */
    public void discardGesture() {
        history.discard().ifPresent(this::restore);
    }

    public void redo() {
        history.redo(draft).ifPresent(this::restore);
    }

    public History history() {
        return history;
    }

    public void open(Slab slab, @Nullable Path from) {
        history.clear();
        kinds.forget();
        saved = slab;
        file = from;
        loadCase = LoadCase.CHARACTERISTIC;
        restore(new Draft(slab));
    }

    /** A copy that another thread may read; nothing if there are no changes. */
    public Optional<UnsavedWork> unsavedWork() {
        return isModified()
                ? Optional.of(new UnsavedWork(draft.copy(), calculation.slab(), saved, file))
                : Optional.empty();
    }

    /** Undo then leads back through the last sound slab to the saved one. */
    public void recover(UnsavedWork work) {
        saved = work.saved();
        file = work.file();
        loadCase = LoadCase.CHARACTERISTIC;
        calculation = new Calculation(work.lastSound());
        warnings = List.of();
        history.clear();
        kinds.forget();
        history.record("", new Draft(saved));
        restore(work.draft());
        if (!draftIsValid && !work.lastSound().equals(saved)) {
            history.record("", new Draft(work.lastSound()));
        }
        fire(Event.RESULTS);
    }

    public void markSaved(Path to) {
        saved = calculation.slab();
        file = to;
        fire(Event.STATUS);
    }

    /** Builds the forms again, for a change in how they show the same draft. */
    public void reshow() {
        fire(Event.STRUCTURE);
        fire(Event.EDIT);
        fire(Event.STATUS);
    }

    void restore(Draft other) {
        draft = other;
        changed(true);
    }

    /** A change that breaks half way is taken back, or the results would be those of another draft. */
    private void apply(Consumer<Draft> change, boolean structure) {
        Draft before = draft.copy();
        try {
            change.accept(draft);
        } catch (RuntimeException e) {
            restore(before);
            throw e;
        }
        changed(structure);
    }

    private void changed(boolean structure) {
        Calculation before = calculation;
        boolean hadFault = fault != null;
        try {
            calculation = before.revised(draft.slab());
            fault = null;
        } catch (InvalidInput e) {
            fault = e;
        } catch (RuntimeException e) {
            fault = new InvalidInput("", "error.unexpected");
            UnexpectedErrors.report(e);
        }
        draftIsValid = fault == null;
        survey = null;
        boolean isNew = !calculation.equals(before);
        warnings = isNew ? List.of() : warnings;
        if (structure) {
            fire(Event.STRUCTURE);
        }
        fire(Event.EDIT);
        fire(Event.STATUS);
        if (isNew || (hadFault && draftIsValid)) {
            fire(Event.RESULTS);
        }
    }

    private void fail(InvalidInput found) {
        if (draftIsValid) {
            fault = found;
            fire(Event.STATUS);
        }
    }

    /** One broken view must not leave the others showing an older slab. */
    private void fire(Event event) {
        for (Runnable listener : List.copyOf(listeners.getOrDefault(event, List.of()))) {
            try {
                listener.run();
            } catch (RuntimeException e) {
                UnexpectedErrors.report(e);
            }
        }
    }
}

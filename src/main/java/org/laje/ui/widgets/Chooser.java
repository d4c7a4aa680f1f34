package org.laje.ui.widgets;

import java.util.List;
import java.util.function.Function;
import javafx.scene.control.ToggleButton;
import org.controlsfx.control.SegmentedButton;

/** A row of buttons of which exactly one is down. */
public final class Chooser<T> {
    public final SegmentedButton root = new SegmentedButton();

    private T chosen;
    private Runnable listener = () -> {};

    /** The buttons' ids are the prefix and their index. */
    public Chooser(String prefix, List<T> options, Function<T, String> naming) {
        this.chosen = options.get(0);
        for (T option : options) {
            ToggleButton button = new ToggleButton(naming.apply(option));
            button.setId(prefix + "-" + root.getButtons().size());
            button.setSelected(option.equals(chosen));
            button.setOnAction(event -> {
                root.getButtons().forEach(other -> other.setSelected(other.equals(button)));
                chosen = option;
                listener.run();
            });
            root.getButtons().add(button);
        }
    }

    public T chosen() {
        return chosen;
    }

    public void onChange(Runnable action) {
        listener = action;
    }
}

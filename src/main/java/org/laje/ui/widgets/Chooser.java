package org.laje.ui.widgets;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.scene.control.ToggleButton;
import org.controlsfx.control.SegmentedButton;

/** A row of buttons of which exactly one is down. */
public final class Chooser<T> {
    public final SegmentedButton root = new SegmentedButton();

    private final List<T> options;
    private T chosen;
    private Runnable listener = () -> {};

    /** The buttons' ids are the prefix and their index. */
    public Chooser(String prefix, List<T> options, Function<T, String> naming) {
        this.options = List.copyOf(options);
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

    /** Disables the other buttons. If the chosen one is among them, the first that is offered is pressed instead. */
    public void offerOnly(Predicate<T> offered) {
        for (int k = 0; k < options.size(); k++) {
            root.getButtons().get(k).setDisable(!offered.test(options.get(k)));
        }
        if (!offered.test(chosen)) {
            root.getButtons().stream()
                    .filter(button -> !button.isDisable())
                    .findFirst()
                    .ifPresent(ToggleButton::fire);
        }
    }

    public void onChange(Runnable action) {
        listener = action;
    }
}

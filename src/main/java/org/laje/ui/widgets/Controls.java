package org.laje.ui.widgets;

import atlantafx.base.theme.Styles;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.shape.SVGPath;
import javafx.util.Duration;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The small controls that every pane uses, made the same way. Labels never read "_" as a mnemonic. */
public final class Controls {
    private Controls() {}

    public static Label label(String text, String... styles) {
        Label label = new Label(text);
        label.getStyleClass().addAll(styles);
        return label;
    }

    /** A label that takes as many lines as it needs, and no room at all while it is empty. */
    public static Label paragraph(String text, String... styles) {
        Label label = label(text, styles);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        label.visibleProperty().bind(label.textProperty().isNotEmpty());
        label.managedProperty().bind(label.visibleProperty());
        return label;
    }

    public static Button button(String id, String text, Feather icon, Runnable action) {
        Button button = new Button(text, new FontIcon(icon));
        button.setId(id);
        button.setMnemonicParsing(false);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setOnAction(event -> action.run());
        return button;
    }

    public static Button iconButton(String id, String name, Feather icon, Runnable action) {
        Button button = button(id, "", icon, action);
        button.getStyleClass().addAll(Styles.FLAT, "tool");
        button.setAccessibleText(name);
        explain(button, name);
        return button;
    }

    public static MenuItem item(String id, String text, Runnable action) {
        MenuItem item = new MenuItem(text);
        item.setId(id);
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    public static MenuButton menuButton(String id, String text, List<? extends MenuItem> items) {
        MenuButton button = new MenuButton(text);
        button.setId(id);
        button.getItems().addAll(items);
        return button;
    }

    public static <T> ComboBox<T> choice(List<T> options, Function<T, String> naming) {
        ComboBox<T> box = new ComboBox<>();
        box.getItems().addAll(options);
        box.setVisibleRowCount(14);
        box.setConverter(new StringConverter<>() {
            @Override
            public String toString(@Nullable T option) {
                return option == null ? "" : naming.apply(option);
            }

            @Override
            public T fromString(String name) {
                return box.getValue();
            }
        });
        return box;
    }

    /** Gives a control a hint. Its tooltip is a window, and so is made only when the pointer first comes. */
    public static void explain(Control control, String hint) {
        control.setAccessibleHelp(hint);
        control.setTooltip(null);
        control.setOnMouseEntered(event -> {
            if (control.getTooltip() == null) {
                control.setTooltip(tooltip(hint));
            }
        });
    }

    private static Tooltip tooltip(String text) {
        Tooltip tooltip = new Tooltip(text);
        tooltip.setWrapText(true);
        tooltip.setMaxWidth(360);
        tooltip.setShowDelay(Duration.millis(500));
        tooltip.setShowDuration(Duration.seconds(20));
        return tooltip;
    }

    public static HBox row(Node... children) {
        HBox row = new HBox(children);
        row.getStyleClass().add("row");
        return row;
    }

    public static VBox column(Node... children) {
        VBox column = new VBox(children);
        column.getStyleClass().add("column");
        return column;
    }

    /** Side by side, in equal widths. */
    public static GridPane columns(Node... children) {
        GridPane grid = new GridPane(24, 0);
        grid.addRow(0, children);
        ColumnConstraints equal = new ColumnConstraints();
        equal.setPercentWidth(100.0 / children.length);
        grid.getColumnConstraints().addAll(Collections.nCopies(children.length, equal));
        return grid;
    }

    /** The same region, taking all the width that its row has left. */
    public static <R extends Region> R growing(R region) {
        region.setMaxWidth(Double.MAX_VALUE);
        region.setMinWidth(0);
        HBox.setHgrow(region, Priority.ALWAYS);
        return region;
    }

    public static Region spacer() {
        return growing(new Region());
    }

    public static ScrollPane scrolling(Node content) {
        ScrollPane pane = new ScrollPane(content);
        pane.setFitToWidth(true);
        pane.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);
        return pane;
    }

    /** An icon drawn as an SVG path with lines, for what the icon font lacks. */
    public static Node pathIcon(String path) {
        SVGPath icon = new SVGPath();
        icon.setContent(path);
        icon.getStyleClass().add("tool-icon");
        return icon;
    }
}

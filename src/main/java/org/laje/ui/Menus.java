package org.laje.ui;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleGroup;
import javafx.scene.input.KeyCombination;
import org.laje.document.DataTable;
import org.laje.file.Examples;
import org.laje.text.Language;
import org.laje.text.Words;
import org.laje.ui.files.FileActions;
import org.laje.ui.files.OutputActions;
import org.laje.ui.session.Session;
import org.laje.ui.widgets.Controls;
import org.laje.ui.widgets.Look;

/** The menu bar. */
final class Menus {
    private static final int LONGEST_FOLDER = 50;

    private final Session session;
    private final MainWindow window;

    private Menus(Session session, MainWindow window) {
        this.session = session;
        this.window = window;
    }

    static MenuBar of(Session session, MainWindow window) {
        Menus menus = new Menus(session, window);
        return new MenuBar(menus.file(), menus.edit(), menus.view(), menus.examples(), menus.help());
    }

    private Menu file() {
        FileActions files = window.files;
        Menu recent = menu("recent", List.of());
        Menu file = menu(
                "file",
                List.of(
                        item("new", "Shortcut+N", files::startNew),
                        item("open", "Shortcut+O", files::open),
                        recent,
                        item("recover", "", window.recovery::offerOnRequest),
                        item("importDxf", "Shortcut+I", files::importPlan),
                        new SeparatorMenuItem(),
                        item("save", "Shortcut+S", files::save),
                        item("saveAs", "Shortcut+Shift+S", files::saveAs),
                        new SeparatorMenuItem(),
                        item("print", "Shortcut+P", window.output::print),
                        item("exportPdf", "Shortcut+E", window.output::exportPdf),
                        exports(),
                        new SeparatorMenuItem(),
                        item("quit", "Shortcut+Q", window::close)));
        file.setOnShowing(event -> listRecent(recent));
        listRecent(recent);
        return file;
    }

    private Menu exports() {
        OutputActions output = window.output;
        Menu menu = menu(
                "export",
                List.of(
                        item("exportDxf", "", output::exportDxf),
                        item("exportSvg", "", () -> output.exportPlot(true)),
                        item("exportPng", "", () -> output.exportPlot(false)),
                        new SeparatorMenuItem()));
        Arrays.stream(DataTable.values())
                .forEach(table ->
                        menu.getItems().add(item("export-" + Words.of(table), "", () -> output.exportTable(table))));
        return menu;
    }

    private void listRecent(Menu recent) {
        List<Path> files = window.settings.recent();
        recent.getItems().clear();
        for (Path file : files) {
            MenuItem item = Controls.item(
                    "recent-" + recent.getItems().size(),
                    file.getFileName() + "  –  " + ending(String.valueOf(file.getParent())),
                    () -> window.files.openRecent(file));
            item.setMnemonicParsing(false);
            recent.getItems().add(item);
        }
        recent.getItems()
                .addAll(new SeparatorMenuItem(), item("clearRecent", "", () -> window.settings.setRecent(List.of())));
        recent.setDisable(files.isEmpty());
    }

    private static String ending(String folder) {
        return folder.length() <= LONGEST_FOLDER ? folder : "…" + folder.substring(folder.length() - LONGEST_FOLDER);
    }

    private Menu help() {
        return menu("help", List.of(item("guide", "F1", window::showHelp), item("about", "", window::showAbout)));
    }

    private Menu edit() {
        MenuItem undo = item("undo", "Shortcut+Z", session::undo);
        MenuItem redo = item("redo", "Shortcut+Y", session::redo);
        MenuItem alternatives = item("alternatives", "Shortcut+K", window::showAlternatives);
        Runnable enable = () -> {
            alternatives.setDisable(!session.draftIsValid());
            undo.setDisable(!session.history().canUndo());
            redo.setDisable(!session.history().canRedo());
        };
        session.on(Session.Event.EDIT, enable);
        enable.run();
        return menu("edit", List.of(undo, redo, new SeparatorMenuItem(), alternatives));
    }

    private Menu view() {
        Menu view = menu(
                "view", radios(List.of(Language.values()), session.language(), Language::ownName, window::setLanguage));
        view.getItems().add(new SeparatorMenuItem());
        view.getItems()
                .addAll(radios(
                        List.of(Look.values()),
                        window.look(),
                        look -> session.text("theme." + Words.of(look)),
                        window::setLook));
        return view;
    }

    private Menu examples() {
        return menu(
                "examples",
                Examples.names().stream()
                        .map(name -> Controls.item(
                                "example-" + name,
                                Examples.title(name).in(session.language()),
                                () -> window.files.openExample(name)))
                        .toList());
    }

    private static <E extends Enum<E>> List<MenuItem> radios(
            List<E> options, E current, Function<E, String> naming, Consumer<E> choose) {
        ToggleGroup group = new ToggleGroup();
        return options.stream()
                .<MenuItem>map(option -> {
                    RadioMenuItem item = new RadioMenuItem(naming.apply(option));
                    item.setId("choose-" + Words.of(option));
                    item.setToggleGroup(group);
                    item.setSelected(option == current);
                    item.setOnAction(event -> choose.accept(option));
                    return item;
                })
                .toList();
    }

    private Menu menu(String key, List<? extends MenuItem> items) {
        Menu menu = new Menu(session.text("menu." + key));
        menu.setId("menu-" + key);
        menu.getItems().addAll(items);
        return menu;
    }

    private MenuItem item(String key, String shortcut, Runnable action) {
        MenuItem item = Controls.item("menu-" + key, session.text("menu." + key), action);
        if (!shortcut.isEmpty()) {
            item.setAccelerator(KeyCombination.keyCombination(shortcut));
        }
        return item;
    }
}

package org.laje.ui.files;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.Bounds;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TabPane;
import javafx.scene.control.TextInputControl;
import javafx.scene.image.Image;
import javafx.scene.input.ContextMenuEvent;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.laje.document.block.Block;
import org.laje.drawing.Drawing;
import org.laje.drawing.Medium;
import org.laje.ui.session.Session;
import org.laje.ui.widgets.CanvasPainter;
import org.laje.ui.widgets.Clipboards;
import org.laje.ui.widgets.Controls;

/** The context menu of every tab: it copies or saves the drawing under the pointer, or copies the table there. */
public final class CopyMenu {
    private static final PseudoClass STALE = PseudoClass.getPseudoClass("stale");

    private final Session session;
    private final Medium medium;
    private final FileActions files;
    private final TabPane tabs;
    private final ContextMenu menu = new ContextMenu();

    private CopyMenu(Session session, Medium medium, FileActions files, TabPane tabs) {
        this.session = session;
        this.medium = medium;
        this.files = files;
        this.tabs = tabs;
    }

    public static void install(Session session, Medium medium, FileActions files, TabPane tabs) {
        CopyMenu copy = new CopyMenu(session, medium, files, tabs);
        tabs.addEventHandler(ContextMenuEvent.CONTEXT_MENU_REQUESTED, copy::open);
        tabs.addEventHandler(KeyEvent.KEY_PRESSED, copy::openByKey);
        tabs.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> copy.menu.hide());
    }

    /** On Linux, JavaFX does not turn these keys into a request for the menu. */
    private void openByKey(KeyEvent key) {
        boolean asks = key.getCode() == KeyCode.CONTEXT_MENU || (key.getCode() == KeyCode.F10 && key.isShiftDown());
        if (asks && !(key.getTarget() instanceof TextInputControl)) {
            open(new ContextMenuEvent(ContextMenuEvent.CONTEXT_MENU_REQUESTED, 0, 0, 0, 0, true, null));
            key.consume();
        }
    }

    private void open(ContextMenuEvent event) {
        menu.hide();
        Node content = tabs.getSelectionModel().getSelectedItem().getContent();
        Bounds view = onScreen(content);
        boolean byKey = event.isKeyboardTrigger();
        canvases(content)
                .filter(canvas -> byKey
                        ? onScreen(canvas).intersects(view)
                        : onScreen(canvas).contains(event.getScreenX(), event.getScreenY()) && isUnder(event, canvas))
                .filter(canvas -> !items(canvas).isEmpty())
                .min(Comparator.comparingDouble(canvas -> onScreen(canvas).getMinY()))
                .ifPresent(canvas -> {
                    menu.getItems().setAll(items(canvas));
                    menu.getItems().forEach(item -> item.setDisable(isStale(canvas)));
                    menu.show(
                            tabs,
                            byKey ? view.getCenterX() : event.getScreenX(),
                            byKey ? Math.max(view.getMinY(), onScreen(canvas).getMinY()) : event.getScreenY());
                    event.consume();
                });
    }

    private List<MenuItem> items(Canvas canvas) {
        Object block = canvas.getUserData();
        if (block instanceof Block.Table table) {
            return List.of(Controls.item(
                    "copy-table", session.text("copy.table"), () -> Clipboards.copy(table, session.language())));
        }
        Optional<Drawing> drawing = CanvasPainter.shownOn(canvas);
        if (drawing.isEmpty() || (block instanceof Block && !(block instanceof Block.Figures))) {
            return List.of();
        }
        Supplier<Image> image =
                () -> CanvasPainter.image(drawing.get(), medium.palette().paper());
        return List.of(
                Controls.item("copy-image", session.text("copy.image"), () -> Clipboards.copy(image.get())),
                Controls.item("save-image", session.text("copy.saveImage"), () -> {
                    Image taken = image.get();
                    files.export("copy.saveImage", ".png", () -> Png.of(taken));
                }));
    }

    private static Stream<Canvas> canvases(Node node) {
        if (!node.isVisible()) {
            return Stream.of();
        }
        if (node instanceof Parent parent) {
            return parent.getChildrenUnmodifiable().stream().flatMap(CopyMenu::canvases);
        }
        return node instanceof Canvas canvas ? Stream.of(canvas) : Stream.of();
    }

    /** A canvas that is scrolled out of its view lies behind other controls. */
    private static boolean isUnder(ContextMenuEvent event, Canvas canvas) {
        return event.getTarget() instanceof Node target && lineage(target).anyMatch(canvas.getParent()::equals);
    }

    /** A faded view shows an older slab, which must not leave the program as this one. */
    private static boolean isStale(Canvas canvas) {
        return lineage(canvas).anyMatch(node -> node.getPseudoClassStates().contains(STALE));
    }

    private static Stream<Node> lineage(Node node) {
        return Stream.iterate(node, Objects::nonNull, Node::getParent);
    }

    private static Bounds onScreen(Node node) {
        return node.localToScreen(node.getLayoutBounds());
    }
}

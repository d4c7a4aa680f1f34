package org.laje.ui.widgets;

import java.util.List;
import java.util.function.Supplier;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.Label;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import org.jspecify.annotations.Nullable;
import org.laje.document.block.Block;
import org.laje.document.flow.Flow;
import org.laje.document.flow.Strip;
import org.laje.drawing.Medium;
import org.laje.ui.session.Session;

/** Shows a document's blocks as the sheet sets them, making them off the JavaFX thread and painting only what is in view. */
public final class DocumentView {
    private static final double MARGIN = 20;
    private static final double WIDEST = 900;

    public final ResultPane pane;

    private final ListView<Strip> list = new ListView<>();
    private final Medium medium;
    private final Supplier<Supplier<List<Block>>> source;

    /** {@code source} is asked on the JavaFX thread; what it returns runs off it. */
    public DocumentView(Session session, Medium medium, String id, Supplier<Supplier<List<Block>>> source) {
        this.medium = medium;
        this.source = source;
        this.pane = new ResultPane(session, list, this::layOut);
        list.setId(id);
        list.getStyleClass().add("document");
        list.setCellFactory(view -> new StripCell());
        list.setPlaceholder(new Label());
        list.widthProperty().addListener(width -> pane.refresh());
    }

    /** For other content altogether: shows it from the top. */
    public void restart() {
        list.getItems().clear();
        pane.refresh();
    }

    /** Stops the work under way, and shows nothing rather than an older result. */
    public void abandon() {
        pane.lane.cancel();
        list.getItems().clear();
    }

    public BooleanBinding isEmpty() {
        return Bindings.isEmpty(list.getItems());
    }

    private void layOut() {
        double width = Math.min(WIDEST, list.getWidth() - 2 * MARGIN - 14);
        if (width > 200) {
            Supplier<List<Block>> blocks = source.get();
            pane.lane.run(() -> Flow.lay(blocks.get(), medium, width), this::show);
        }
    }

    /** Strips are replaced one by one, so that the view stays where it was scrolled to. */
    private void show(List<Strip> strips) {
        List<Strip> items = list.getItems();
        int common = Math.min(items.size(), strips.size());
        items.subList(common, items.size()).clear();
        for (int i = 0; i < common; i++) {
            // A row that looks the same may belong to a table whose other rows have changed.
            if (strips.get(i).block() instanceof Block.Table
                    || !items.get(i).drawing().equals(strips.get(i).drawing())) {
                items.set(i, strips.get(i));
            }
        }
        items.addAll(strips.subList(common, strips.size()));
    }

    private static final class StripCell extends ListCell<Strip> {
        private final Canvas canvas = new Canvas();

        @Override
        protected void updateItem(@Nullable Strip strip, boolean empty) {
            super.updateItem(strip, empty);
            setGraphic(strip == null || empty ? null : canvas);
            if (strip != null && !empty) {
                CanvasPainter.show(strip.drawing(), canvas);
                canvas.setUserData(strip.block());
                setAccessibleText(canvas.getAccessibleText());
            }
            setPrefHeight(
                    strip == null || empty ? 20 : Math.floor(strip.drawing().height()));
        }
    }
}

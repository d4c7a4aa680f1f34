package org.laje.ui.widgets;

import javafx.scene.image.Image;
import javafx.scene.input.Clipboard;
import javafx.scene.input.ClipboardContent;
import org.laje.document.block.Block;
import org.laje.report.Spreadsheet;
import org.laje.text.Language;

/** Puts results on the system's clipboard. */
public final class Clipboards {
    private Clipboards() {}

    /** With tabs between the cells, which spreadsheets paste as columns. */
    public static void copy(Block.Table table, Language language) {
        ClipboardContent content = new ClipboardContent();
        content.putString(Spreadsheet.tabbed(table, language));
        Clipboard.getSystemClipboard().setContent(content);
    }

    public static void copy(Image image) {
        ClipboardContent content = new ClipboardContent();
        content.putImage(image);
        Clipboard.getSystemClipboard().setContent(content);
    }
}

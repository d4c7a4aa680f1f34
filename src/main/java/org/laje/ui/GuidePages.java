package org.laje.ui;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.geometry.VPos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Code;
import org.commonmark.node.Heading;
import org.commonmark.node.OrderedList;
import org.commonmark.node.StrongEmphasis;
import org.commonmark.parser.Parser;
import org.laje.text.Language;
import org.laje.text.Resources;

/** Sets the user guide's Markdown as controls, one page for each second-level heading. */
final class GuidePages {
    private static final String FOLDER = "guide/";
    private static final double PICTURE_WIDTH = 800;

    private GuidePages() {}

    /** By title. What comes before the first such heading is for readers of the file. */
    static Map<String, VBox> of(Language language) {
        String markdown = Resources.text(FOLDER + (language == Language.PT ? "guia-do-usuario.md" : "user-guide.md"));
        if (System.getProperty("os.name", "").startsWith("Mac")) {
            markdown = markdown.replace("Ctrl+", "⌘");
        }
        Parser parser =
                Parser.builder().extensions(List.of(TablesExtension.create())).build();
        Map<String, VBox> pages = new LinkedHashMap<>();
        VBox page = new VBox();
        for (var block : parts(parser.parse(markdown))) {
            if (block instanceof Heading heading && heading.getLevel() == 2) {
                page = new VBox();
                page.getStyleClass().add("help-page");
                pages.put(runs(heading, false).map(Text::getText).collect(Collectors.joining()), page);
            } else {
                page.getChildren().add(set(block));
            }
        }
        return pages;
    }

    private static Node set(org.commonmark.node.Node block) {
        if (block instanceof TableBlock) {
            return table(block);
        }
        if (block instanceof OrderedList) {
            return steps(block);
        }
        if (block.getFirstChild() instanceof org.commonmark.node.Image picture) {
            ImageView view = new ImageView(new Image("org/laje/" + FOLDER + picture.getDestination(), true));
            view.setPreserveRatio(true);
            view.setFitWidth(PICTURE_WIDTH);
            view.setAccessibleText(runs(picture, false).map(Text::getText).collect(Collectors.joining()));
            return view;
        }
        return flow(block, block instanceof Heading);
    }

    private static Node steps(org.commonmark.node.Node list) {
        GridPane grid = new GridPane(8, 8);
        for (var item : parts(list)) {
            Label number = new Label(grid.getRowCount() + 1 + ".");
            number.setMinWidth(Label.USE_PREF_SIZE);
            GridPane.setValignment(number, VPos.TOP);
            grid.addRow(
                    grid.getRowCount(),
                    number,
                    new VBox(8, parts(item).stream().map(GuidePages::set).toArray(Node[]::new)));
        }
        return grid;
    }

    private static Node table(org.commonmark.node.Node table) {
        GridPane grid = new GridPane(20, 6);
        grid.getStyleClass().add("help-table");
        for (var group : parts(table)) {
            for (var row : parts(group)) {
                TextFlow[] cells = parts(row).stream()
                        .map(cell -> flow(cell, grid.getRowCount() == 0))
                        .toArray(TextFlow[]::new);
                // Only the last column wraps.
                Stream.of(cells).limit(cells.length - 1).forEach(cell -> cell.setMinWidth(TextFlow.USE_PREF_SIZE));
                grid.addRow(grid.getRowCount(), cells);
            }
        }
        return grid;
    }

    private static TextFlow flow(org.commonmark.node.Node block, boolean bold) {
        return new TextFlow(runs(block, bold).toArray(Text[]::new));
    }

    private static Stream<Text> runs(org.commonmark.node.Node inline, boolean bold) {
        if (inline instanceof org.commonmark.node.Text words) {
            return Stream.of(run(words.getLiteral(), bold ? "strong" : "plain"));
        }
        if (inline instanceof Code code) {
            return Stream.of(run(code.getLiteral(), "typed"));
        }
        return parts(inline).stream().flatMap(part -> runs(part, bold || inline instanceof StrongEmphasis));
    }

    private static Text run(String words, String style) {
        Text run = new Text(words);
        run.getStyleClass().addAll("help-text", style);
        return run;
    }

    private static List<org.commonmark.node.Node> parts(org.commonmark.node.Node whole) {
        return Stream.iterate(whole.getFirstChild(), Objects::nonNull, org.commonmark.node.Node::getNext)
                .toList();
    }
}

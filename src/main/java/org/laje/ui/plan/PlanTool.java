package org.laje.ui.plan;

import java.util.List;
import java.util.function.Consumer;
import org.laje.file.Draft;
import org.laje.file.DraftPaths;
import org.laje.geometry.Box;
import org.laje.geometry.Figure;
import org.laje.geometry.Point;
import org.laje.geometry.Segment;
import org.laje.model.load.Load;
import org.laje.model.structure.Layout;
import org.laje.nbr6120.Placing;
import org.laje.text.Words;
import org.laje.ui.session.NewSlab;
import org.laje.ui.session.Session;
import org.laje.ui.shape.DraftColumn;
import org.laje.ui.shape.DraftShape;
import org.laje.ui.shape.FigureKind;

/** What a press on the plan does. */
enum PlanTool {
    SELECT("1", "", Draws.NOTHING, "M3 1V13L6.5 10L9 15L11 14L8.7 9.3H13Z"),
    OUTLINE("d", "", Draws.NOTHING, "M2 14V6L9 2Q15 5 14 14ZM1 13H3V15H1ZM1 5H3V7H1ZM8 1H10V3H8ZM13 13H15V15H13Z"),
    WALL("2", DraftPaths.LOADS, Draws.LINE, "M1 3H15V13H1ZM1 8H15M8 3V8M5 8V13M11 8V13"),
    PATCH("3", DraftPaths.LOADS, Draws.AREA, "M1 3H15V13H1ZM1 9L7 3M4 13L14 3M10 13L15 8"),
    LINE("4", DraftPaths.LOADS, Draws.LINE, "M1 3H15M3 3V13M1 10L3 13L5 10M13 3V13M11 10L13 13L15 10M8 3V13"),
    POINT("5", DraftPaths.LOADS, Draws.SPOT, "M8 1V13M4.5 9L8 13L11.5 9M2 15H14"),
    COLUMN("6", DraftPaths.COLUMNS, Draws.SPOT, "M1 2H15M5.5 2V14M10.5 2V14M3 14H13"),
    SUPPORT("7", DraftPaths.SUPPORTS, Draws.LINE, "M1 5H15M8 5L3.5 13H12.5Z"),
    OPENING("8", DraftPaths.OPENINGS, Draws.AREA, "M1 3H15V13H1ZM1 3L15 13M1 13L15 3"),
    ZONE("z", DraftPaths.ZONES, Draws.AREA, "M1 4H15V8H11V13H5V8H1Z"),
    PROBE("9", DraftPaths.PROBES, Draws.SPOT, "M8 1V6M8 10V15M1 8H6M10 8H15M3 8A5 5 0 1 0 13 8A5 5 0 1 0 3 8");

    /** The kind of item that a tool adds. */
    enum Draws {
        NOTHING,
        SPOT,
        LINE,
        AREA
    }

    /** The character that chooses it. */
    final String key;

    final Draws draws;

    /** An SVG path in a square of 16. */
    final String icon;

    private final String list;

    PlanTool(String key, String list, Draws draws, String icon) {
        this.key = key;
        this.list = list;
        this.draws = draws;
        this.icon = icon;
    }

    String word() {
        return Words.of(this);
    }

    String title(Session session) {
        return session.text(makesSolid(session) ? "tool.solidZone" : "tool." + word());
    }

    String hint(Session session) {
        return session.text(makesSolid(session) ? "hint.tool.solidZone" : "hint.tool." + word());
    }

    private boolean makesSolid(Session session) {
        return this == ZONE && !session.draft().isSolid();
    }

    /** Whether a press on the item takes hold of it instead of making a new one. */
    boolean grabs(PlanItem item) {
        return this == SELECT
                || (draws == Draws.SPOT && item instanceof SpotItem && DraftPaths.isWithin(item.path(), list));
    }

    /** The item that this tool would add next, with no size yet. */
    PlanItem startAt(Point at, FigureKind kind, Session session) {
        return next(at, new Segment(at, at), kind.within(Box.between(at, at)), session);
    }

    /** In the middle of the largest panel, for those who work without a mouse. */
    PlanItem usual(FigureKind kind, Session session) {
        Layout layout = session.layout();
        return next(NewSlab.middle(layout), Placing.across(layout), kind.within(NewSlab.box(layout)), session);
    }

    AreaItem area(Figure figure, Session session) {
        return new AreaItem(nextPath(session), title(session), figure);
    }

    /** What to put at an item's path before it is written, with the same figures as the form's buttons give. */
    Consumer<Draft> adding(PlanItem item, Session session) {
        Point origin = new Point(0, 0);
        if (this == COLUMN) {
            return draft -> DraftColumn.add(draft, origin);
        }
        Box anywhere = new Box(0, 0, 1, 1);
        Object part = switch (this) {
            case WALL -> NewSlab.load(Load.Type.WALL, session);
            case PATCH -> NewSlab.load(Load.Type.AREA, session);
            case LINE -> NewSlab.load(Load.Type.LINE, session);
            case POINT -> NewSlab.load(Load.Type.POINT, session);

            case SUPPORT -> NewSlab.support(session.layout());
            case OPENING -> anywhere;
            case ZONE -> NewSlab.zone(anywhere, session);
            case PROBE -> origin;
            case SELECT, OUTLINE, COLUMN -> throw new IllegalStateException("This tool has no such part");
        };
        return draft -> {
            draft.set(item.path(), part);
            if (draws == Draws.AREA) {
                new DraftShape(draft, item.path()).replace(null);
            }
        };
    }

    private PlanItem next(Point at, Segment line, Figure figure, Session session) {
        String name = title(session);
        return switch (draws) {
            case SPOT -> new SpotItem(nextPath(session), name, at);
            case LINE -> new LineItem(nextPath(session), name, line, List.of());
            case AREA -> area(figure, session);
            case NOTHING -> throw new IllegalStateException("This tool adds nothing");
        };
    }

    private String nextPath(Session session) {
        return DraftPaths.item(list, session.draft().size(list));
    }
}

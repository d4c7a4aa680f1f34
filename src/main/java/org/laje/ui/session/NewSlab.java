package org.laje.ui.session;

import org.laje.calculation.Calculation;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Figure;
import org.laje.geometry.Point;
import org.laje.model.Slab;
import org.laje.model.TitleBlock;
import org.laje.model.limits.Size;
import org.laje.model.load.Action;
import org.laje.model.load.Load;
import org.laje.model.load.LoadCode;
import org.laje.model.load.Occupancy;
import org.laje.model.structure.Geometry;
import org.laje.model.structure.InnerSupport;
import org.laje.model.structure.Layout;
import org.laje.model.structure.OutlineTemplate;
import org.laje.model.structure.Support;
import org.laje.model.structure.Zone;
import org.laje.nbr6120.Placing;
import org.laje.nbr6120.StartingSlab;
import org.laje.text.Language;
import org.laje.ui.shape.DraftFloor;

/** What the window starts from: a slab, and loads and supports whose figures the user will replace. */
public final class NewSlab {

    private NewSlab() {}

    /** A bedroom on four simple edges. */
    public static Slab in(Language language, TitleBlock titleBlock) {
        return StartingSlab.of(
                new Geometry(OutlineTemplate.RECTANGLE.sized(4, 5), StartingSlab.THICKNESS), language, titleBlock);
    }

    public static Load load(Load.Type type, Session session) {
        Layout layout = session.layout();
        Calculation calculation = session.calculation();
        Load.Kind kind = switch (type) {
            case LAYER -> new Load.Layer(0.03, 21, null, false);
            case AREA -> new Load.Area(1, null);
            case WALL -> new Load.Wall(Placing.across(layout), 2.8, 0.15, 13, false);
            case PARTITIONS -> new Load.Partitions(calculation.slab().catalogue(), 2, null);
            case LINE -> new Load.Line(Placing.across(layout), 3);
            case POINT -> new Load.Concentrated(middle(layout), 5, null);
            case LINEAR -> new Load.Linear(Axis.Y, 10, 0, null);
            case MOMENT -> new Load.EdgeMoment(Placing.freeEdge(layout), -1);
            case GUARDRAIL -> new Load.GuardRail(Placing.freeEdge(layout), 0.5, 2, 1, 1.1, 0.05);
            case ROVING -> new Load.Roving(10, new Size(0.2, 0.2));
        };
        boolean imposed = type == Load.Type.ROVING
                || (type == Load.Type.PARTITIONS && calculation.slab().catalogue() == LoadCode.NBR_2019);
        return new Load("", imposed ? Action.IMPOSED : Action.PERMANENT, Occupancy.RESIDENTIAL, null, null, kind);
    }

    public static InnerSupport support(Layout layout) {
        return new InnerSupport(Placing.across(layout), Support.Plain.SIMPLE);
    }

    /** Among ribs it is flush with them. In a solid slab it is half as thick again, as a drop panel or a band is. */
    public static Zone zone(Figure figure, Session session) {
        double depth = new DraftFloor(session.draft())
                .depth()
                .orElse(session.calculation().slab().geometry().thickness());
        return new Zone(
                figure, session.draft().isSolid() ? Math.min(100, Math.ceil(depth * 150 - Point.SAME)) / 100 : depth);
    }

    public static Point middle(Layout layout) {
        return Placing.largestPanel(layout).centre().rounded();
    }

    /** For an opening or a patch: a metre square in the middle, or less in a small panel. */
    public static Box box(Layout layout) {
        Box panel = Placing.largestPanel(layout);
        Point half = new Point(Math.min(0.5, panel.width() / 6), Math.min(0.5, panel.height() / 6));
        return Box.between(
                panel.centre().minus(half).rounded(), panel.centre().plus(half).rounded());
    }
}

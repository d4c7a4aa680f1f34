package org.laje.hand.frame;

import static org.laje.hand.frame.FrameModel.tidy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.laje.formula.Expression;
import org.laje.formula.Step;
import org.laje.geometry.Axis;
import org.laje.geometry.Box;
import org.laje.geometry.Coordinates;
import org.laje.geometry.Point;
import org.laje.geometry.Segment;
import org.laje.model.structure.Column;
import org.laje.model.structure.Layout;
import org.laje.plate.Joint;
import org.laje.plate.PlateLoad;
import org.laje.text.Text;
import org.laje.text.Unit;
import org.laje.text.Words;

/**
 * A row of columns with the slab up to the middle of the panels on each side, or to the edge, under the full load.
 *
 * @param number among those that run the same way, from 1
 * @param columns their indices in the slab, in order along it
 * @param whole the slab that belongs to it
 * @param outer its two outer strips, a quarter of the panel on each side of the columns; the rest is its inner strips
 * @param working one object for all like frames
 */
public record EquivalentFrame(
        Axis along, int number, List<Integer> columns, Box whole, Box outer, FrameWorking working) {
    /** Those along x, then those along y. Throws {@link NotApplicable} unless the slab is flat and its columns regular. {@code modulus} is in MPa. */
    public static List<EquivalentFrame> of(Layout layout, Expression modulus, List<PlateLoad> loads) {
        ColumnGrid grid = new ColumnGrid(layout);
        Floor floor = new Floor(layout, loads);
        Box bounds = layout.region().bounds();
        Map<FrameModel, FrameWorking> workings = new HashMap<>();
        List<EquivalentFrame> frames = new ArrayList<>();
        for (Axis along : Axis.values()) {
            List<Double> rows = grid.lines(along.other());
            for (int row = 0; row < rows.size(); row++) {
                Box whole = strip(bounds, along, rows, row, 0.5);
                Box outer = strip(bounds, along, rows, row, 0.25);
                List<Integer> indices = grid.row(along, row);
                List<Column> columns =
                        indices.stream().map(layout.columns()::get).toList();
                Map<Integer, Step> springs = springs(columns, along, Unit.MPA.toBase(modulus.value()));
                double outerWidth = outer.side(along.other());
                FrameModel model = new FrameModel(
                        posts(columns, springs, along, whole),
                        stretches(floor, along, whole),
                        tidy(outerWidth),
                        tidy(whole.side(along.other()) - outerWidth));
                frames.add(new EquivalentFrame(
                        along,
                        row + 1,
                        indices,
                        whole,
                        outer,
                        workings.computeIfAbsent(model, same -> new FrameWorking(same, modulus, springs))));
            }
        }
        return frames;
    }

    /** Such as X2. */
    public String name() {
        return along.name() + number;
    }

    public double width() {
        return whole.side(along.other());
    }

    public double outerWidth() {
        return outer.side(along.other());
    }

    public double innerWidth() {
        return width() - outerWidth();
    }

    /** The slab's coordinate of a place along it. */
    public double onPlan(double at) {
        return whole.low().on(along) + at;
    }

    /** A share of the panel on each side of a row. An overhang goes by the panel next to it, and is never more than half of that. */
    private static Box strip(Box bounds, Axis along, List<Double> rows, int row, double share) {
        Axis across = along.other();
        int before = Math.max(1, row);
        int after = Math.min(rows.size() - 1, row + 1);
        double low = rows.get(row) - share * (rows.get(before) - rows.get(before - 1));
        double high = rows.get(row) + share * (rows.get(after) - rows.get(after - 1));
        return Box.between(
                along.point(bounds.low().on(along), Math.max(low, bounds.low().on(across))),
                along.point(
                        bounds.high().on(along), Math.min(high, bounds.high().on(across))));
    }

    private static Map<Integer, Step> springs(List<Column> columns, Axis along, double modulus) {
        Map<Integer, Step> springs = new HashMap<>();
        for (int k = 0; k < columns.size(); k++) {
            Point typed = columns.get(k).stiffness();
            if (typed != null) {
                springs.put(
                        k,
                        Step.given(
                                Text.of("step.columnStiffness", Words.of(along)), "K", typed.on(along), Unit.KNM_RAD));
            } else if (columns.get(k).isMonolithic()) {
                springs.put(k, Joint.stiffnessStep(columns.get(k), along, modulus));
            }
        }
        return springs;
    }

    private static List<FrameModel.Post> posts(
            List<Column> columns, Map<Integer, Step> springs, Axis along, Box whole) {
        return IntStream.range(0, columns.size())
                .mapToObj(k -> new FrameModel.Post(
                        tidy(columns.get(k).at().on(along) - whole.low().on(along)),
                        tidy(columns.get(k)
                                .section()
                                .map(section -> section.bounds().side(along) / 2)
                                .orElse(0.0)),
                        Optional.ofNullable(springs.get(k))
                                .map(step -> Math.rint(1000 * step.base()) / 1000)
                                .orElse(0.0)))
                .toList();
    }

    private static List<FrameModel.Stretch> stretches(Floor floor, Axis along, Box whole) {
        double start = whole.low().on(along);
        double[] limits = Coordinates.between(start, whole.high().on(along), floor.steps(along), whole.side(along), 1);
        List<FrameModel.Stretch> stretches = new ArrayList<>();
        for (int k = 1; k < limits.length; k++) {
            double middle = (limits[k - 1] + limits[k]) / 2;
            List<FrameModel.Band> bands = floor.across(new Segment(
                    along.point(middle, whole.low().on(along.other())),
                    along.point(middle, whole.high().on(along.other()))));
            boolean goesOn =
                    k > 1 && stretches.get(stretches.size() - 1).bands().equals(bands);
            double from = goesOn ? stretches.remove(stretches.size() - 1).from() : tidy(limits[k - 1] - start);
            stretches.add(new FrameModel.Stretch(from, tidy(limits[k] - start), bands));
        }
        return stretches;
    }
}

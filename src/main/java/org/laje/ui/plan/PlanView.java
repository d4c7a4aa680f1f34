package org.laje.ui.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.canvas.Canvas;
import javafx.scene.control.Label;
import javafx.scene.layout.Pane;
import org.jspecify.annotations.Nullable;
import org.laje.calculation.Calculation;
import org.laje.calculation.LoadCase;
import org.laje.drawing.Medium;
import org.laje.drawing.field.FieldPlot;
import org.laje.drawing.field.Plot;
import org.laje.drawing.plan.Dimension;
import org.laje.drawing.plan.PlanDrawing;
import org.laje.drawing.plan.PlanFrame;
import org.laje.drawing.plan.Viewport;
import org.laje.geometry.Box;
import org.laje.geometry.Point;
import org.laje.model.structure.Layout;
import org.laje.model.structure.Outline;
import org.laje.plate.PlateSolution;
import org.laje.text.Language;
import org.laje.text.Unit;
import org.laje.ui.session.Session;
import org.laje.ui.widgets.CanvasPainter;
import org.laje.ui.widgets.Controls;
import org.laje.ui.widgets.ResultPane;

/** The canvas on which the chosen plot is drawn, its zoom, and the value under the cursor. */
public final class PlanView {
    static final double ZOOM_STEP = 1.25;

    private static final double SMALLEST_SLAB_PIXELS = 120;
    private static final double LARGEST_SLAB_PIXELS = 20_000;
    private static final double KEPT_IN_SIGHT_PIXELS = 80;

    /** Left free under a plan without results, for the banner that says why. */
    private static final double BANNER_PIXELS = 46;

    public final ResultPane pane;

    private final Session session;
    private final Medium medium;
    private final Consumer<String> readout;
    private final Canvas canvas = new Canvas();
    private final Label coarse;
    private final Pane holder;
    private final List<Runnable> caughtUp = new ArrayList<>();
    private @Nullable Shown shown;
    private @Nullable PlanFrame zoomed;
    private @Nullable PlanFrame steady;
    private @Nullable Point pointer;
    private Box bounds;
    private boolean behind;
    private boolean reframed;
    private boolean drawsDraft;
    private BooleanSupplier keepsZoom = () -> false;

    /** {@code outline} is as it was given; {@code ofDraft} says that the drawing has no results on it. */
    private record Shown(
            PlanDrawing drawing,
            Outline outline,
            Layout layout,
            @Nullable FieldPlot field,
            boolean coarse,
            boolean ofDraft) {}

    public PlanView(Session session, Medium medium, Consumer<String> readout) {
        this.session = session;
        this.medium = medium;
        this.readout = readout;
        this.coarse = Controls.paragraph("", "coarse");
        this.holder = new Pane(canvas, coarse);
        this.pane = new ResultPane(session, holder, this::draw);
        this.bounds = session.calculation().layout().outline().bounds();
        pane.busy.addListener((property, old, busy) -> {
            boolean failed = behind && !busy && !drawsDraft && session.fault().isPresent();
            behind &= busy;
            if (!busy && reframed) {
                pane.refresh();
            } else if (failed) {
                draftPlan().ifPresent(this::draw);
            }
        });
        session.on(Session.Event.EDIT, () -> {
            if (!session.draftIsValid() && (drawsDraft || draftPlan().isPresent())) {
                pane.refresh();
            }
        });
        canvas.setId("plan");
        canvas.setManaged(false);
        holder.layoutBoundsProperty().addListener((property, old, size) -> pane.refresh());
        canvas.setOnMouseMoved(event -> point(new Point(event.getX(), event.getY())));
        canvas.setOnMouseDragged(canvas.getOnMouseMoved());
        canvas.setOnMouseExited(event -> point(null));
    }

    public Optional<PlanFrame> frame() {
        return Optional.ofNullable(shown).map(now -> now.drawing.frame());
    }

    /** Whether a drawing has been asked for of which nothing is on show yet. */
    public boolean isBehind() {
        return behind;
    }

    /** Of the drawing on show. */
    Optional<Layout> layout() {
        return Optional.ofNullable(shown).map(Shown::layout);
    }

    /** Those on show, if they are the draft's. */
    public List<Dimension> dimensions() {
        Shown now = shown;
        boolean current = now != null && !behind && (now.ofDraft ? drawsDraft : session.draftIsValid());
        return now != null && current && now.outline.equals(session.outline()) ? now.drawing.dimensions() : List.of();
    }

    Optional<Dimension> dimensionAt(Point page) {
        return Optional.ofNullable(shown)
                .flatMap(now -> now.drawing.dimensionAt(page))
                .filter(found -> dimensions().contains(found));
    }

    /** A change of the slab's size ends the zoom, unless this holds at the time. */
    void keepZoomWhile(BooleanSupplier condition) {
        keepsZoom = condition;
    }

    void onCaughtUp(Runnable listener) {
        caughtUp.add(listener);
    }

    /** Keeps the slab where it is under a drag, though the legend and the dimensions round it change. */
    void setSteady(boolean now) {
        boolean released = steady != null && !now;
        steady = now ? frame().orElse(null) : null;
        if (released) {
            reframe(zoomed);
        }
    }

    void zoom(double factor) {
        zoom(factor, new Point(holder.getWidth() / 2, holder.getHeight() / 2));
    }

    void zoom(double factor, Point about) {
        wantedFrame().ifPresent(frame -> {
            double size = frame.scale() * Math.max(bounds.width(), bounds.height());
            if (factor > 1 ? size < LARGEST_SLAB_PIXELS : size > SMALLEST_SLAB_PIXELS) {
                reframe(inSight(frame.zoomed(factor, about)));
            }
        });
    }

    void pan(Point pixels) {
        wantedFrame().ifPresent(frame -> reframe(inSight(frame.shifted(pixels))));
    }

    void fit() {
        reframe(null);
    }

    private Optional<PlanFrame> wantedFrame() {
        return Optional.ofNullable(zoomed).or(this::frame);
    }

    private PlanFrame inSight(PlanFrame frame) {
        Box slab = frame.toPage(bounds);
        return frame.shifted(new Point(
                pullBack(slab.x0(), slab.x1(), holder.getWidth()), pullBack(slab.y0(), slab.y1(), holder.getHeight())));
    }

    private static double pullBack(double low, double high, double room) {
        return Math.max(0, KEPT_IN_SIGHT_PIXELS - high) - Math.max(0, low - room + KEPT_IN_SIGHT_PIXELS);
    }

    /** Waits for the drawing in hand, or a steady pan would cancel every one before it was shown. */
    private void reframe(@Nullable PlanFrame frame) {
        zoomed = frame;
        reframed = true;
        if (!behind) {
            pane.refresh();
        }
    }

    private void draw() {
        reframed = false;
        if (holder.getWidth() < 100 || holder.getHeight() < 100) {
            return;
        }
        Optional<DraftPlan> unsolved = session.draftIsValid() ? Optional.empty() : draftPlan();
        if (unsolved.isPresent()) {
            draw(unsolved.get());
            return;
        }
        drawsDraft = false;
        Calculation calculation = session.calculation();
        LoadCase loadCase = session.loadCase();
        Plot plot = session.plot();
        Viewport viewport = viewport(calculation.layout(), List.of());
        behind = true;
        pane.lane.<Shown>stream(
                publish -> {
                    if (plot instanceof Plot.OfField) {
                        calculation
                                .cases()
                                .sketch(loadCase)
                                .ifPresent(sketch ->
                                        publish.accept(render(plot, calculation, () -> sketch, viewport, true)));
                    }
                    publish.accept(
                            render(plot, calculation, () -> calculation.cases().solution(loadCase), viewport, false));
                },
                this::show);
    }

    /** A half-typed number leaves the results on show, faded. Another outline, an item off the slab or loose ribs replace them. */
    private Optional<DraftPlan> draftPlan() {
        Shown now = shown;
        boolean reshaped = now == null || now.ofDraft || !now.outline.equals(session.outline());
        return reshaped
                        || !session.survey().strays().isEmpty()
                        || session.survey().hasLooseRibs()
                ? DraftPlan.of(session)
                : Optional.empty();
    }

    private void draw(DraftPlan plan) {
        drawsDraft = true;
        PlanItems items = new PlanItems(session);
        Viewport viewport = viewport(
                plan.layout(),
                session.survey().strays().keySet().stream()
                        .flatMap(path -> items.withPath(path).stream())
                        .map(PlanItem::bounds)
                        .toList());
        Outline outline = session.outline();
        behind = true;
        pane.lane.run(
                () -> new Shown(plan.draw(medium, viewport), outline, plan.layout(), null, false, true), this::show);
    }

    /** Unless the user has chosen the view, it holds the slab and these places off it. */
    private Viewport viewport(Layout layout, List<Box> strays) {
        Box now = strays.stream().reduce(layout.outline().bounds(), Box::around);
        zoomed = now.equals(bounds) || steady != null || keepsZoom.getAsBoolean() ? zoomed : null;
        bounds = now;
        PlanFrame chosen = zoomed == null ? steady : zoomed;
        Box page = new Box(0, 0, holder.getWidth(), holder.getHeight() - (drawsDraft ? BANNER_PIXELS : 0));
        return new Viewport(page.width(), page.height(), false, fitting -> {
            if (chosen != null) {
                return chosen;
            }
            Box slab = fitting.toPage(layout.outline().bounds());
            Box room =
                    slab.around(page.grown(-Math.min(KEPT_IN_SIGHT_PIXELS, Math.min(page.width(), page.height()) / 4)));
            return strays.isEmpty() ? fitting : PlanFrame.fitting(now, room);
        });
    }

    private Shown render(
            Plot plot, Calculation calculation, Supplier<PlateSolution> solution, Viewport viewport, boolean isCoarse) {
        FieldPlot field = plot instanceof Plot.Contoured contoured ? contoured.contours(calculation, solution) : null;
        return new Shown(
                field == null ? plot.draw(calculation, solution, medium, viewport) : field.draw(medium, viewport),
                calculation.slab().geometry().outline(),
                calculation.layout(),
                field,
                isCoarse,
                false);
    }

    private void show(Shown next) {
        shown = next;
        CanvasPainter.show(next.drawing.drawing(), canvas);
        coarse.setText(next.coarse ? session.text("status.coarse") : "");
        pane.setShowsInput(next.ofDraft);
        pane.markCurrent();
        behind = false;
        Optional.ofNullable(pointer).ifPresent(this::point);
        caughtUp.forEach(Runnable::run);
        if (reframed) {
            pane.refresh();
        }
    }

    private void point(@Nullable Point page) {
        pointer = page;
        readout.accept(page == null ? "" : reading(page));
    }

    private String reading(Point page) {
        Shown now = shown;
        if (now == null || (session.fault().isPresent() && !now.ofDraft)) {
            return "";
        }
        Language language = session.language();
        Point at = now.drawing.frame().toPlan(page).rounded();
        String place = session.text("status.place", Unit.M.digits(at.x()), Unit.M.digits(at.y()));
        FieldPlot field = now.field;
        return field == null || !field.layout().region().contains(at)
                ? place
                : place + "    " + field.reading(at).in(language);
    }
}

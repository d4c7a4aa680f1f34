package org.laje.exchange;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.laje.geometry.Arc;
import org.laje.geometry.Circle;
import org.laje.geometry.Curve;
import org.laje.geometry.Figure;
import org.laje.geometry.Loop;
import org.laje.geometry.Point;
import org.laje.geometry.linework.Linework;
import org.laje.model.limits.InvalidInput;
import org.laje.model.structure.Corners;
import org.laje.model.structure.Geometry;
import org.laje.model.structure.Opening;
import org.laje.model.structure.Outline;
import org.laje.model.structure.OutlineTemplate;
import org.laje.model.structure.Side;
import org.laje.model.structure.Support;
import org.laje.nbr6120.StartingSlab;
import org.laje.text.Text;
import org.laje.text.Unit;

/**
 * The slab that a choice of loops makes, simply supported all round.
 *
 * @param origin the drawing's point, in metres, that became the slab's origin
 * @param degrees the direction of the slab's x axis in the drawing
 */
public record ImportedPlan(
        Geometry geometry,
        DrawingUnit unit,
        Point origin,
        double degrees,
        Map<Ignored, Integer> ignored,
        List<Note> notes) {
    /** Openings that take more of the outline are likelier to be the other face of its walls. */
    private static final double HOLLOW = 0.6;

    /** Throws {@link InvalidInput} if the loops are not those of a slab. */
    public static ImportedPlan of(PlanChoice choice) {
        PlanLoops loops = choice.loops;
        PlanLoop outline = choice.outline();
        SlabAxes axes = new SlabAxes(outline.figure());
        Geometry geometry = geometry(choice, axes);

        Map<PlanLoop, Ignored> leftOut = choice.leftOut();
        Map<Ignored, Integer> ignored = loops.ignored();
        leftOut.values().forEach(kind -> ignored.merge(kind, 1, Integer::sum));

        List<Note> notes = new ArrayList<>(List.of(
                Note.plain("dxf.outline", outline, geometry.outline().sides().size()),
                openingsNote(choice),
                loops.unitNote(outline)));
        notes.addAll(loops.doubtsAbout(outline));
        if (choice.openings().stream().mapToDouble(PlanLoop::area).sum() > HOLLOW * outline.area()) {
            notes.add(Note.warning("dxf.hollow"));
        }
        leftOut.keySet().stream()
                .filter(loop -> leftOut.get(loop) == Ignored.CROSSING_LOOPS)
                .findFirst()
                .ifPresent(loop -> notes.add(Note.warning(
                        "dxf.crossing", loop, loops.inDrawing(loop.bounds().centre()))));
        if (ignored.containsKey(Ignored.SPLINES) || ignored.containsKey(Ignored.ELLIPSES)) {
            notes.add(Note.warning("dxf.splines"));
        }
        if (ignored.containsKey(Ignored.MISSING_BLOCKS) || ignored.containsKey(Ignored.ENDLESS_BLOCKS)) {
            notes.add(Note.warning("dxf.blocks"));
        }
        notes.addAll(changes(choice, axes));
        if (!ignored.isEmpty()) {
            notes.add(new Note(Ignored.listed(ignored), false));
        }
        notes.add(Note.plain("dxf.assumed", Unit.CM.given(geometry.thickness())));
        return new ImportedPlan(geometry, loops.unit(), axes.originInDrawing(), axes.degrees(), ignored, notes);
    }

    private static Geometry geometry(PlanChoice choice, SlabAxes axes) {
        Outline outline;
        try {
            outline = outline(axes.of(choice.outline().figure()));
        } catch (InvalidInput fault) {
            throw refusal(Text.of("dxf.error.outline", choice.outline(), fault.reason()), choice, axes);
        }
        List<Opening> openings = new ArrayList<>();
        Geometry geometry = slab(outline, openings, choice, axes);
        if (choice.openings().size() > Geometry.MOST_OPENINGS) {
            throw new InvalidInput(
                    "",
                    "dxf.error.manyOpenings",
                    choice.outline(),
                    choice.openings().size(),
                    Geometry.MOST_OPENINGS,
                    layersOf(choice.openings()));
        }
        for (PlanLoop loop : choice.openings()) {
            try {
                openings.add(new Opening(axes.of(loop.figure())));
            } catch (InvalidInput fault) {
                throw refusal(Text.of("dxf.error.opening", loop, fault.reason()), choice, axes);
            }
        }
        return openings.isEmpty() ? geometry : slab(outline, openings, choice, axes);
    }

    private static Geometry slab(Outline outline, List<Opening> openings, PlanChoice choice, SlabAxes axes) {
        try {
            return new Geometry(
                    outline, StartingSlab.THICKNESS, openings, List.of(), List.of(), List.of(), Corners.HELD);
        } catch (InvalidInput fault) {
            throw refusal(Text.of("dxf.error.outline", choice.outline(), fault.reason()), choice, axes);
        }
    }

    private static Outline outline(Figure figure) {
        if (figure instanceof Circle circle) {
            return OutlineTemplate.CIRCLE.sized(circle.diameter(), circle.diameter());
        }
        return new Outline(figure.loop().curves().stream()
                .map(side -> new Side(side.from(), Support.Plain.SIMPLE, 0, side.bulge()))
                .toList());
    }

    /** The reason speaks of the slab's coordinates, so the way back to the drawing's goes with it. */
    private static InvalidInput refusal(Text reason, PlanChoice choice, SlabAxes axes) {
        List<Text> sentences = new ArrayList<>(
                List.of(reason, choice.loops.unitNote(choice.outline()).text()));
        placing(choice, axes).forEach(note -> sentences.add(note.text()));
        sentences.add(Text.of("dxf.error.advice"));
        return new InvalidInput("", Text.joined(" ", sentences));
    }

    private static Note openingsNote(PlanChoice choice) {
        return choice.openings().isEmpty()
                ? Note.plain("dxf.noOpenings")
                : Note.plain("dxf.openings", choice.openings().size(), layersOf(choice.openings()));
    }

    private static String layersOf(List<PlanLoop> loops) {
        return CadDrawing.named(
                loops.stream().flatMap(loop -> loop.layer().stream()).distinct().toList());
    }

    /** How the slab differs from the lines as they were drawn. */
    private static List<Note> changes(PlanChoice choice, SlabAxes axes) {
        List<Note> notes = placing(choice, axes);
        List<PlanLoop> used = Stream.concat(Stream.of(choice.outline()), choice.openings().stream())
                .toList();
        List<Double> gaps = used.stream().flatMap(choice.loops::gapsOf).toList();
        if (!gaps.isEmpty()) {
            notes.add(Note.plain("dxf.gaps", gaps.size(), Unit.MM.given(SlabAxes.rounded(Collections.max(gaps)))));
        }
        if (used.stream().anyMatch(loop -> arcLength(loop.figure().loop()) > arcLength(loop.drawn()) + Linework.GAP)) {
            notes.add(Note.plain("dxf.chords"));
        }
        return notes;
    }

    private static List<Note> placing(PlanChoice choice, SlabAxes axes) {
        List<Note> notes = new ArrayList<>();
        Point origin = axes.originInDrawing();
        if (SlabAxes.rounded(origin.x()) != 0 || SlabAxes.rounded(origin.y()) != 0) {
            notes.add(Note.plain("dxf.moved", choice.loops.inDrawing(origin)));
        }
        if (axes.degrees() != 0) {
            notes.add(Note.plain("dxf.turned", Math.round(axes.degrees() * 100) / 100.0));
        }
        return notes;
    }

    private static double arcLength(Loop loop) {
        return loop.curves().stream()
                .filter(Arc.class::isInstance)
                .mapToDouble(Curve::length)
                .sum();
    }
}

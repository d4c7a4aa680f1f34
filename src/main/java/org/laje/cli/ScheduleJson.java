package org.laje.cli;

import java.util.IntSummaryStatistics;
import org.laje.geometry.Curve;
import org.laje.model.options.BarGroup;
import org.laje.nbr6118.bars.BarSet;
import org.laje.nbr6118.detailing.Position;
import org.laje.nbr6118.detailing.Schedule;
import org.laje.nbr6118.mesh.MeshSchedule;
import org.laje.text.Unit;
import org.laje.text.Words;

/** The bars and the quantities in the JSON of {@code laje design}. */
final class ScheduleJson {
    private ScheduleJson() {}

    static void write(Schedule schedule, JsonLine json) {
        json.objects("bars", schedule.positions(), position -> position(position, json));
        json.objects("groups", schedule.sets(), set -> set(set, schedule.position(set), json));
        json.put("bars_angle_deg", Math.toDegrees(schedule.axes().angle()));
        json.put("steel_kg", schedule.mass());
        json.put("waste_kg", schedule.waste());
        json.objects("meshes", schedule.meshes().orders(), order -> mesh(order, schedule, json));
        json.object("chairs", () -> {
            json.put("count", schedule.chairs().count());
            json.put("diameter_mm", Unit.MM.fromBase(schedule.chairs().diameter()));
            json.put("length_cm", schedule.chairs().length());
            json.put("mass_kg", schedule.chairs().mass());
        });
        json.put("concrete_m3", schedule.volume());
        json.put("formwork_m2", schedule.formwork());
    }

    private static void position(Position position, JsonLine json) {
        IntSummaryStatistics lengths = position.lengths();
        json.put("position", position.number());
        json.put("diameter_mm", Unit.MM.fromBase(position.diameter()));
        json.put("count", position.count());
        json.put("length_cm", (int) Math.round(lengths.getAverage()));
        json.put("shortest_cm", lengths.getMin());
        json.put("longest_cm", lengths.getMax());
        json.put("total_m", position.totalLength());
    }

    private static void set(BarSet set, Position position, JsonLine json) {
        BarGroup group = set.group();
        json.put("position", position.number());
        json.put(
                "layer",
                group != null && set.purpose() == BarSet.Purpose.BENDING
                        ? group.layer().key()
                        : Words.of(set.purpose()));
        if (group != null) {
            json.put("id", group.id());
            json.put("role", Words.of(group.role()));
        }
        json.put("diameter_mm", Unit.MM.fromBase(set.diameter()));
        if (set.spacing() > 0) {
            json.put("spacing_cm", Unit.CM.fromBase(set.spacing()));
        }
        json.put("count", set.bars().size());
        json.put("d_cm", Unit.CM.fromBase(set.depth()));
        json.putLines(
                "runs_m",
                set.bars().stream().flatMap(bar -> bar.run().chords().stream()).toList());
    }

    private static void mesh(MeshSchedule.Order order, Schedule schedule, JsonLine json) {
        json.put("designation", order.type().designation());
        json.put("layer", order.top() ? "top" : "bottom");
        json.put("count", order.panels().size());
        json.put("mass_kg", order.mass());
        json.put("waste_kg", order.waste());
        json.objects("pieces", order.pieces(), piece -> {
            json.put("position", schedule.meshes().number(piece));
            json.put("length_cm", piece.length());
            json.put("width_cm", piece.width());
            json.put("along", Words.of(piece.fabric().axis()));
            json.put("trimmed", piece.trimmed());
            json.putLines(
                    "sides_m",
                    piece.figure(schedule.axes()).loop().curves().stream()
                            .map(Curve::chord)
                            .toList());
        });
    }
}

package org.laje.cli;

import java.util.List;
import org.laje.nbr6118.punching.PunchingResult;
import org.laje.nbr6118.punching.Ring;
import org.laje.nbr6118.punching.ShearSteel;
import org.laje.text.Unit;
import org.laje.text.Words;

/** One entry of {@code design.punching} in the JSON of {@code laje design}. */
final class PunchingJson {
    private PunchingJson() {}

    static void write(PunchingResult result, JsonLine json) {
        json.put("field", "geometry." + result.support().path());
        json.put("at_m", result.at());
        json.put("position", Words.of(result.position()));
        json.put("status", Words.of(result.check().status()));
        json.put("FSd_kN", result.force());
        json.put("MSd_x_kNm", result.load().moment().x());
        json.put("MSd_y_kNm", result.load().moment().y());
        for (Ring ring : Ring.values()) {
            result.contour(ring)
                    .ifPresent(stress -> json.object(Words.of(ring), () -> {
                        json.put("u_cm", stress.length());
                        json.put("tauSd_MPa", stress.acting());
                        json.put("tauRd_MPa", stress.resisted());
                    }));
        }
        List<ShearSteel> steel = result.steel();
        for (int k = 0; k < steel.size(); k++) {
            ShearSteel own = steel.get(k);
            json.object(k == 0 ? "studs" : "studs_outside_drop", () -> steel(own, json));
        }
    }

    private static void steel(ShearSteel steel, JsonLine json) {
        json.put("type", Words.of(steel.kind()));
        json.put("rings", steel.rings());
        json.put("rails", steel.rails().size());
        json.put("count", steel.pieces().size());
        json.put("diameter_mm", Unit.MM.fromBase(steel.diameter()));
        json.put("first_cm", Unit.CM.fromBase(steel.first()));
        json.put("spacing_cm", Unit.CM.fromBase(steel.spacing()));
        json.put("Asw_cm2", Unit.CM2.fromBase(steel.area()));
        json.put("tauRd3_MPa", steel.resisted());
        json.put("mass_kg", steel.mass());
        json.putLines(
                "rails_m", steel.rails().stream().map(ShearSteel.Rail::line).toList());
    }
}

package org.laje.nbr6118.ribs;

import java.util.List;
import org.laje.geometry.Segment;
import org.laje.model.system.LatticeType;
import org.laje.nbr6118.bars.Bars;
import org.laje.text.Text;
import org.laje.text.Unit;

/**
 * One line of the factory's order, V{@code number}: joists that are all alike.
 *
 * @param length in centimetres
 * @param bars how many extra bars each has in its base, as long as itself
 * @param places where each lies in plan
 */
public record Joist(int number, LatticeType lattice, int length, int bars, double diameter, List<Segment> places) {
    public String name() {
        return "V" + number;
    }

    public int count() {
        return places.size();
    }

    /** Of the lattices and the extra bars of them all, in kg. */
    public double mass() {
        return count() * length / 100.0 * (lattice.mass() + bars * Bars.mass(diameter));
    }

    public Text extras() {
        return bars == 0 ? Text.of("ribs.noExtras") : Text.of("ribs.bars", bars, Unit.MM.fromBase(diameter));
    }
}

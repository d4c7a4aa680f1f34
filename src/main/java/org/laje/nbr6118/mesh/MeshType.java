package org.laje.nbr6118.mesh;

import java.util.List;
import org.laje.nbr6118.bars.Bars;
import org.laje.nbr6118.section.Section;
import org.laje.text.Resources;
import org.laje.text.Unit;

/**
 * A welded mesh as it is sold.
 *
 * @param along the wires that run the panel's length
 * @param mass in kg/m²
 */
public record MeshType(String designation, Bars along, Bars across, double mass) {
    /** Of a panel, in centimetres. */
    public static final int LENGTH = 600;

    public static final int WIDTH = 245;

    public static final List<MeshType> CATALOGUE = Resources.text("nbr6118/meshes.csv")
            .lines()
            .filter(line -> !line.startsWith("#"))
            .map(MeshType::parse)
            .toList();

    private static MeshType parse(String line) {
        String[] cells = line.split(",", -1);
        double along = Unit.MM.toBase(Double.parseDouble(cells[1]));
        double across = Unit.MM.toBase(Double.parseDouble(cells[3]));
        return new MeshType(
                cells[0],
                new Bars(along, Unit.CM.toBase(Double.parseDouble(cells[2])), across),
                new Bars(across, Unit.CM.toBase(Double.parseDouble(cells[4])), along),
                Double.parseDouble(cells[5]));
    }

    /** In kg. */
    public double panelMass() {
        return mass * LENGTH * WIDTH / 1e4;
    }

    /** Whether a piece may be cut either way round. */
    public boolean isSquare() {
        return along.equals(across);
    }

    /** Whether its wires are thin enough for a section and its cover (20.1; 7.4.7.5). */
    boolean fits(Section section) {
        return Math.max(along.diameter(), across.diameter())
                <= Math.min(section.thickness() / 8, section.cover()) + 1e-9;
    }
}

package org.laje.plate;

import java.util.List;
import org.laje.model.Box;
import org.laje.model.Segment;

/** An endless plate under a uniform rectangle: a double antiderivative, summed over the corners with alternating signs. */
record PatchSource(PlateLoad.Patch load, double rigidity, double reference) implements Source {
    @Override
    public void addTo(Jet jet, double x, double y) {
        double c = Source.scale(load.pressure(), rigidity);
        Box box = load.box();
        addCorner(jet, c, x - box.x0(), y - box.y0());
        addCorner(jet, -c, x - box.x1(), y - box.y0());
        addCorner(jet, -c, x - box.x0(), y - box.y1());
        addCorner(jet, c, x - box.x1(), y - box.y1());
    }

    @Override
    public List<Segment> creases() {
        return load.box().sides();
    }

    private void addCorner(Jet jet, double c, double x, double y) {
        double x2 = x * x;
        double y2 = y * y;
        double r2 = Math.max(LEAST_SQUARE, x2 + y2);
        double log = Math.log(r2 / (reference * reference));
        double fromX = x == 0 ? 0 : Math.atan(y / x);
        double fromY = Math.signum(x) * Math.signum(y) * Math.PI / 2 - fromX;
        jet.w += c * (x * y * r2 * (log - 5.0 / 3) + x2 * x2 * fromX + y2 * y2 * fromY) / 3;
        jet.x += c * (y * (y2 + 3 * x2) * log - y * (2 * y2 / 3 + 4 * x2) + 4 * x2 * x * fromX) / 3;
        jet.y += c * (x * (x2 + 3 * y2) * log - x * (2 * x2 / 3 + 4 * y2) + 4 * y2 * y * fromY) / 3;
        jet.xx += c * 2 * x * (y * (log - 1) + 2 * x * fromX);
        jet.yy += c * 2 * y * (x * (log - 1) + 2 * y * fromY);
        jet.xy += c * r2 * log;
        jet.xxx += c * (2 * y * (log - 1) + 8 * x * fromX);
        jet.yyy += c * (2 * x * (log - 1) + 8 * y * fromY);
        jet.xxy += c * 2 * x * (log + 1);
        jet.xyy += c * 2 * y * (log + 1);
    }
}

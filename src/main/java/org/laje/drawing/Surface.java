package org.laje.drawing;

/** A field as a relief over the slab, in the colours of its plan. Making one samples the field; drawing it does not. */
public final class Surface {
    private final FieldPlot plot;
    private final SurfaceMesh mesh;

    public Surface(FieldPlot plot) {
        this.plot = plot;
        this.mesh = new SurfaceMesh(plot);
    }

    public Drawing draw(Camera camera, Medium medium, double width, double height) {
        return new SurfacePainter(plot, camera, new Sketch(medium), width, height).paint(mesh);
    }
}

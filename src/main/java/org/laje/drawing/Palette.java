package org.laje.drawing;

/** The colours of everything but the fields themselves. */
public record Palette(Colour paper, Colour ink, Colour accent, Colour load, Colour alert, Colour good) {
    public static final Palette LIGHT = new Palette(
            new Colour(0xFFFFFF),
            new Colour(0x1F2328),
            new Colour(0x0B5CAD),
            new Colour(0x8A3FA0),
            new Colour(0xB3261E),
            new Colour(0x1A7F37));
    public static final Palette DARK = new Palette(
            new Colour(0x0D1117),
            new Colour(0xE6EDF3),
            new Colour(0x6CB6FF),
            new Colour(0xD29BF0),
            new Colour(0xFF8A80),
            new Colour(0x56D364));

    /** For secondary text and dimension lines. */
    public Colour muted() {
        return ink.toward(paper, 0.35);
    }

    public Colour rule() {
        return ink.toward(paper, 0.78);
    }

    /** For concrete and for table headers. */
    public Colour tint() {
        return ink.toward(paper, 0.93);
    }
}

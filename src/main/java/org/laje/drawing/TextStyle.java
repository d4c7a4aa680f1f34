package org.laje.drawing;

/** How a text is set. */
public record TextStyle(double size, boolean bold, Colour colour) {
    public TextStyle inBold() {
        return new TextStyle(size, true, colour);
    }

    public TextStyle in(Colour other) {
        return new TextStyle(size, bold, other);
    }

    public TextStyle scaled(double factor) {
        return new TextStyle(size * factor, bold, colour);
    }

    public double lineHeight() {
        return 1.35 * size;
    }
}

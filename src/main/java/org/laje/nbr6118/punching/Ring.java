package org.laje.nbr6118.punching;

/** Which of the contours of 19.5.2 one is. */
public enum Ring {
    /** C, at the face. */
    FACE("C", "0"),
    /** C′, at 2d. */
    CRITICAL("C′", ""),
    /** C″, at 2d beyond the last studs. */
    OUTER("C″", "ext");

    private final String letter;
    private final String mark;

    Ring(String letter, String mark) {
        this.letter = letter;
        this.mark = mark;
    }

    /** Outside a drop panel it is the second of its kind. */
    public String letter(boolean outsideAPanel) {
        return outsideAPanel ? letter.replace("C", "C2") : letter;
    }

    /** A symbol of this contour's, such as {@code W_p,x,0}. */
    String symbol(String plain) {
        return mark.isEmpty() ? plain : plain + (plain.contains("_") ? "," : "_") + mark;
    }
}

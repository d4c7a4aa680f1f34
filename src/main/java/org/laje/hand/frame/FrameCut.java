package org.laje.hand.frame;

import org.laje.text.Text;
import org.laje.text.Words;

/**
 * A section across a frame, with the moment that the frame gives there.
 *
 * @param number of its support or span, from 1
 * @param at from the slab's edge
 * @param moment on the frame's whole width; sagging is positive
 */
public record FrameCut(Place place, int number, double at, double moment) {
    /** Left is toward the frame's start. */
    public enum Place {
        LEFT_FACE,
        /** Of a column with no size. */
        AXIS,
        RIGHT_FACE,
        SPAN
    }

    public Text title() {
        return Text.of("frame.cut." + Words.of(place), number);
    }
}

package org.laje.hand;

import org.laje.text.Text;

/** Why a method cannot be used on a slab. */
public final class NotApplicable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String key;

    /** {@code key} names a sentence under {@code hand.reason.}. */
    public NotApplicable(String key) {
        super(key, null, false, false);
        this.key = key;
    }

    public Text reason() {
        return Text.of("hand.reason." + key);
    }
}

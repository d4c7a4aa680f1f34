package org.laje.hand;

import org.laje.text.Text;

/** Why a method cannot be used on a slab. */
public final class NotApplicable extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Text reason;

    /** {@code key} names a sentence under {@code hand.reason.}. */
    public NotApplicable(String key, Object... arguments) {
        super(key, null, false, false);
        this.reason = Text.of("hand.reason." + key, arguments);
    }

    public Text reason() {
        return reason;
    }
}

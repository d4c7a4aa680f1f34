package org.laje.yieldline;

import org.laje.text.Text;

/** Why there is no mechanism to show. */
public final class SearchFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final transient Text reason;

    /** {@code key} names a sentence under {@code collapse.failure.}. */
    SearchFailure(String key, Object... arguments) {
        super(key);
        this.reason = Text.of("collapse.failure." + key, arguments);
    }

    public Text reason() {
        return reason;
    }
}

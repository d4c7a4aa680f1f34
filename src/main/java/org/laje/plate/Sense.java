package org.laje.plate;

/** Which extreme is sought. */
public enum Sense {
    MAX,
    MIN;

    public int sign() {
        return this == MAX ? 1 : -1;
    }
}

package org.laje.model;

/** What the user asks of each further calculation. */
public record Options(HandOptions hand) {
    public static final Options USUAL = new Options(HandOptions.USUAL);
}

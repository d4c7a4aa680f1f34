package org.laje.model;

/** The coarse aggregate's rock, which sets the concrete's stiffness. */
public enum Aggregate {
    BASALT,
    DIABASE,
    GRANITE,
    GNEISS,
    LIMESTONE,
    SANDSTONE
}

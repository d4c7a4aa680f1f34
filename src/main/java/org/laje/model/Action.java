package org.laje.model;

/** Whether a load is always there. */
public enum Action {
    PERMANENT,
    IMPOSED
}

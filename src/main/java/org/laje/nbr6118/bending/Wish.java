package org.laje.nbr6118.bending;

import org.laje.geometry.Box;

/**
 * Top bars, both ways, that would spare a place its punching.
 *
 * @param places where, with x along the x bars
 */
public record Wish(Box places, double area) {}

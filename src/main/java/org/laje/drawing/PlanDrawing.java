package org.laje.drawing;

/** A figure drawn on the plan, with the frame that maps metres onto it. */
public record PlanDrawing(Drawing drawing, PlanFrame frame) {}

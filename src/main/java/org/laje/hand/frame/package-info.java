/**
 * The equivalent frames of NBR 6118 14.7.8, for a flat slab on a regular grid of columns. Start at {@link
 * org.laje.hand.frame.EquivalentFrame}.
 *
 * <p>{@code ColumnGrid} says whether the slab allows them, each row becomes a {@code FrameModel}, and {@code
 * FrameWorking} solves that by slope-deflection.
 */
@NullMarked
package org.laje.hand.frame;

import org.jspecify.annotations.NullMarked;

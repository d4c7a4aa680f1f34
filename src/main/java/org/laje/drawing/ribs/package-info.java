/**
 * The site's plans of a ribbed slab: {@link PlacingPlan} for joists, {@link MouldLayout} and {@link StirrupPlan}
 * for ribs cast in place. Their bars are drawn as any others, by {@code BarPlan}.
 */
@NullMarked
package org.laje.drawing.ribs;

import org.jspecify.annotations.NullMarked;

/**
 * The bars as placed. {@link org.laje.nbr6118.bars.Placement} takes any list of groups, whoever chose them, cuts
 * them to the concrete, ends, hooks and laps each bar, and answers what steel acts at a point. Nothing here chooses
 * or checks.
 */
@NullMarked
package org.laje.nbr6118.bars;

import org.jspecify.annotations.NullMarked;

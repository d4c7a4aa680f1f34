/**
 * Ribs that run one way and share no load (NBR 6118, 14.7.7). At each level across them the slab is a row of beams,
 * each solved exactly; nothing bends or twists across. Start at {@link org.laje.plate.strips.StripSolver}.
 *
 * <p>A load narrower than the ribs' spacing is spread over one spacing, so that the forces per metre times the spacing
 * are those of the rib under it.
 */
@NullMarked
package org.laje.plate.strips;

import org.jspecify.annotations.NullMarked;

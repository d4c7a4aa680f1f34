/**
 * The slab as it cracks, point by point. Each point and direction has the stiffness of its own moment and its own
 * bars, and the moments follow that stiffness. Start at {@link org.laje.nbr6118.cracking.CrackedSlab}. The law is
 * Branson's with the exponent 4, which used section by section stays within a tenth of the beam formula of
 * 17.3.2.1.1; the method is ours.
 */
@NullMarked
package org.laje.nbr6118.cracking;

import org.jspecify.annotations.NullMarked;

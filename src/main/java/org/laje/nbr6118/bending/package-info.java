/**
 * What bending asks of the bars, and whether the bars as placed give it. {@link org.laje.nbr6118.bending.Demands}
 * lists the needs of each layer over the whole slab, whatever its bars. {@link
 * org.laje.nbr6118.bending.Reinforcement} sets any list of groups against them, and every check reads that. Nothing
 * here chooses a bar.
 */
@NullMarked
package org.laje.nbr6118.bending;

import org.jspecify.annotations.NullMarked;

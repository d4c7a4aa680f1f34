/**
 * The bars to cut. {@link org.laje.nbr6118.detailing.Schedule} takes the groups as placed, adds the bars that
 * details ask for (at free edges, round openings, through columns, and ties along skew supports), and numbers the
 * positions.
 */
@NullMarked
package org.laje.nbr6118.detailing;

import org.jspecify.annotations.NullMarked;

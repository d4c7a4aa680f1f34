/**
 * Shear and punching with no shear reinforcement, from the unsoftened solutions. Start at {@link
 * org.laje.nbr6118.shear.Shear}, which checks control lines at d from the supports, at steps and across necks
 * (19.4.1); at {@link org.laje.nbr6118.shear.Punching}, which checks contours round columns and concentrated loads
 * (19.5); or at {@link org.laje.nbr6118.shear.CornerPunching} for corners and ends of walls. All count on the
 * tension bars as placed.
 */
@NullMarked
package org.laje.nbr6118.shear;

import org.jspecify.annotations.NullMarked;

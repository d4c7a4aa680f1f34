/**
 * One-way shear with no stirrups (19.4.1), from the unsoftened solutions. Start at {@link
 * org.laje.nbr6118.shear.Shear}, which checks control lines at d from the supports, at steps and across necks, with
 * the tension bars as placed.
 */
@NullMarked
package org.laje.nbr6118.shear;

import org.jspecify.annotations.NullMarked;

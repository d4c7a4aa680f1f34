/**
 * What only a ribbed slab has: the rules of size of 13.2.4.2, the flange and its mesh, solid heads, and the joists,
 * fillers and moulds to order. Bending, shear and deflection are checked with those of a solid slab, on another
 * section. Start at {@link org.laje.nbr6118.ribs.RibDesign}.
 */
@NullMarked
package org.laje.nbr6118.ribs;

import org.jspecify.annotations.NullMarked;

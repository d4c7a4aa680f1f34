/**
 * The same slab solved again for each Poisson's ratio. Start at {@link org.laje.calculation.poisson.PoissonStudy}.
 */
@NullMarked
package org.laje.calculation.poisson;

import org.jspecify.annotations.NullMarked;

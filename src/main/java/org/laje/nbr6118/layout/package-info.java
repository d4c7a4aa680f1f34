/**
 * The program's own choice of bars: one producer of a list of groups, which is then placed and checked like any
 * other. Start at {@link org.laje.nbr6118.layout.BarLayout}. {@code TopBands} says where top bars go, {@code
 * Sizing} which bars a band gets, and {@code Prices} what is worth a position or a diameter.
 */
@NullMarked
package org.laje.nbr6118.layout;

import org.jspecify.annotations.NullMarked;

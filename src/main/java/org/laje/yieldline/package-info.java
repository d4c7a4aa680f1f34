/** Collapse by yield lines: Johansen's and van Langendonck's formulas, and an automatic search for the critical mechanism. */
@NullMarked
package org.laje.yieldline;

import org.jspecify.annotations.NullMarked;

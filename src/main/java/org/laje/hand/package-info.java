/** The classical hand methods, each computed by its own formulas, and tables of coefficients. */
@NullMarked
package org.laje.hand;

import org.jspecify.annotations.NullMarked;

/**
 * The thinnest or lightest slab that passes, of the user's kind or of each kind. Start at {@link
 * org.laje.calculation.thinnest.ThicknessSearch}.
 */
@NullMarked
package org.laje.calculation.thinnest;

import org.jspecify.annotations.NullMarked;

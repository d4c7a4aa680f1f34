/** Calculation steps that compute themselves and print themselves from one expression, so the two cannot disagree. */
@NullMarked
package org.laje.formula;

import org.jspecify.annotations.NullMarked;

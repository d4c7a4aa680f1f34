/** Plans, contours, diagrams and formulas as lists of vector shapes that any device can paint. Page y runs down. */
@NullMarked
package org.laje.drawing;

import org.jspecify.annotations.NullMarked;

/**
 * The Kirchhoff plate solver: conforming hp finite elements on a rectilinear grid. Start at {@link
 * org.laje.plate.PlateSolver}; docs/theory.md gives the method and the signs.
 */
@NullMarked
package org.laje.plate;

import org.jspecify.annotations.NullMarked;

/**
 * The page of the Bars tab on which the user changes, adds and removes groups of bars. The first edit of a layer
 * writes all its groups into the draft, and each edit is one step of undo.
 */
@NullMarked
package org.laje.ui.bars;

import org.jspecify.annotations.NullMarked;

/** Everything known about one slab, each part computed on first use. */
@NullMarked
package org.laje.calculation;

import org.jspecify.annotations.NullMarked;

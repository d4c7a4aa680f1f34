/** The slab as immutable records that cannot hold an invalid state. All values are in kN and m. */
@NullMarked
package org.laje.model;

import org.jspecify.annotations.NullMarked;

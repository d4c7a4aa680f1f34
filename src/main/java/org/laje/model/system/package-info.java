/**
 * What the slab is made of: solid concrete, ribs cast in place, or lattice joists. Start at {@link
 * org.laje.model.system.FloorSystem}, which gives the {@link org.laje.model.system.Profile} of the concrete at any
 * depth. {@link org.laje.model.system.Products} lists what is sold.
 */
@NullMarked
package org.laje.model.system;

import org.jspecify.annotations.NullMarked;

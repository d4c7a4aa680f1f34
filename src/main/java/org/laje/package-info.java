/** Laje analyses one reinforced-concrete slab. Its classes are internal: programs use the commands and the file format. */
@NullMarked
package org.laje;

import org.jspecify.annotations.NullMarked;

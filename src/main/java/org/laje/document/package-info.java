/** What there is to say about a slab, as blocks that the window, the sheet and the terminal all render. */
@NullMarked
package org.laje.document;

import org.jspecify.annotations.NullMarked;

/**
 * Lays a document's blocks out as strips of one width, for pages or for a scrolling view. Start at {@link
 * org.laje.document.flow.Flow}.
 */
@NullMarked
package org.laje.document.flow;

import org.jspecify.annotations.NullMarked;

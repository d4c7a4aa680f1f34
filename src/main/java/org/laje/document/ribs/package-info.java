/**
 * What there is to say about lattice and ribbed slabs, for the sections of {@code document} to take in: their data
 * in {@link RibData}, and what is ordered and placed in {@link RibSchedule}. {@link AlternativeTable} sets the
 * kinds of slab side by side.
 */
@NullMarked
package org.laje.document.ribs;

import org.jspecify.annotations.NullMarked;

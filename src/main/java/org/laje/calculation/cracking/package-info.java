/**
 * What is shown of a slab's cracks, whichever method its checks use: their peaks on each face in {@link
 * CrackStudy}, and the way to them in {@link LoadCurve}.
 */
@NullMarked
package org.laje.calculation.cracking;

import org.jspecify.annotations.NullMarked;

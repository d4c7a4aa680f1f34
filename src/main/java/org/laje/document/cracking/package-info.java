/**
 * What there is to say about deflection and cracks. {@link DeflectionAccount} names the method and explains it, and
 * {@link CrackFigures} has the plots.
 */
@NullMarked
package org.laje.document.cracking;

import org.jspecify.annotations.NullMarked;

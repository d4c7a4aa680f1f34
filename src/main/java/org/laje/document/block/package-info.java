/**
 * The pieces of which every document is made, {@link Block}, and {@link Blocks}, which collects those of a section.
 */
@NullMarked
package org.laje.document.block;

import org.jspecify.annotations.NullMarked;

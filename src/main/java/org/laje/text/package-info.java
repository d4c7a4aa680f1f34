/** Sentences, numbers and units in Portuguese and English. */
@NullMarked
package org.laje.text;

import org.jspecify.annotations.NullMarked;

/** The loads of NBR 6120: the catalogue, and the arithmetic that turns a load list into loads on the plate. */
@NullMarked
package org.laje.nbr6120;

import org.jspecify.annotations.NullMarked;

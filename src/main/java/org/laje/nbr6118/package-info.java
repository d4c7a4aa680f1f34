/** The rules of NBR 6118, one class for each topic. docs/codes.md says how well each is confirmed. */
@NullMarked
package org.laje.nbr6118;

import org.jspecify.annotations.NullMarked;

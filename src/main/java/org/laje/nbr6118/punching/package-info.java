/**
 * Punching (19.5), at columns, under concentrated loads, and at corners and ends of walls. Start at {@link
 * org.laje.nbr6118.punching.Punching}. Each place gives its {@code Contours}; {@code Verification} works the same
 * checks on any of them, and adds studs or stirrups where they are needed and allowed.
 */
@NullMarked
package org.laje.nbr6118.punching;

import org.jspecify.annotations.NullMarked;

/**
 * Fire, by the tables of NBR 15200, to which NBR 6118 refers. Start at {@link org.laje.nbr6118.fire.FireCheck}.
 *
 * <p>{@code Carriage} reads from the plan how each bay is held, which picks its rows; each row gives a {@code Rule};
 * the check is the worst of them.
 */
@NullMarked
package org.laje.nbr6118.fire;

import org.jspecify.annotations.NullMarked;

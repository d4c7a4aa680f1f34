/**
 * From loads to design effects. Each combination is solved for every pattern of imposed load and every governing
 * place of a roving load, and an {@link org.laje.nbr6118.actions.Envelope} gives the worst of those solutions.
 * Where hogging is singular, {@link org.laje.nbr6118.actions.Relief} makes the plates that are solved. Start at
 * {@link org.laje.nbr6118.actions.Actions}. The solver is reached only through {@link
 * org.laje.nbr6118.actions.Analysis}.
 */
@NullMarked
package org.laje.nbr6118.actions;

import org.jspecify.annotations.NullMarked;

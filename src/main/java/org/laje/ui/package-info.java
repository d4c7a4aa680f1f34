/** The window. {@link org.laje.ui.Session} holds what is being edited; every other class is a view of it. */
@NullMarked
package org.laje.ui;

import org.jspecify.annotations.NullMarked;

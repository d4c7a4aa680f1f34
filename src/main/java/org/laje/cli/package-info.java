/** The commands, as docs/commands.md describes them. None needs a display. */
@NullMarked
package org.laje.cli;

import org.jspecify.annotations.NullMarked;

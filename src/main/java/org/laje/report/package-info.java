/** The calculation sheet as a PDF. */
@NullMarked
package org.laje.report;

import org.jspecify.annotations.NullMarked;

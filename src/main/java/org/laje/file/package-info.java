/** The {@code .laje} file, as docs/file-format.md describes it, and safe writing to disk. */
@NullMarked
package org.laje.file;

import org.jspecify.annotations.NullMarked;

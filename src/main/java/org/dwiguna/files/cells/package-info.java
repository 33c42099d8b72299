/** Bytes to rows of cells, and the numbers, dates and headings that people write in them. */
@NullMarked
package org.dwiguna.files.cells;

import org.jspecify.annotations.NullMarked;

/** Writes a stored run as a workbook or as CSV. */
@NullMarked
package org.dwiguna.export;

import org.jspecify.annotations.NullMarked;

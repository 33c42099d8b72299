/** Restates a calculation as spreadsheet formulas. It knows no file format, and no stored result depends on it. */
@NullMarked
package org.dwiguna.export.live;

import org.jspecify.annotations.NullMarked;

/** Market histories and scenario sets, read from files. */
@NullMarked
package org.dwiguna.files.series;

import org.jspecify.annotations.NullMarked;

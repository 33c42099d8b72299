/** Calculations over HTTP: previews, and runs that are stored whole and never changed. */
@NullMarked
package org.dwiguna.runs;

import org.jspecify.annotations.NullMarked;

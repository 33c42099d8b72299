/** Prospective reserves, and the values that follow from them. */
@NullMarked
package org.dwiguna.engine.reserving;

import org.jspecify.annotations.NullMarked;

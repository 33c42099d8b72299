/** Fits mortality laws to tables, and return and interest models to histories. */
@NullMarked
package org.dwiguna.engine.calibration;

import org.jspecify.annotations.NullMarked;

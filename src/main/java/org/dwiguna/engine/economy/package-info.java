/** Models of interest and of fund returns: their expected values and their simulated paths. */
@NullMarked
package org.dwiguna.engine.economy;

import org.jspecify.annotations.NullMarked;

/** Death rates by policy year, from tables, laws and their adjustments. */
@NullMarked
package org.dwiguna.engine.mortality;

import org.jspecify.annotations.NullMarked;

/** Profit tests, deterministic and simulated, for the insurer and for the customer. */
@NullMarked
package org.dwiguna.engine.profit;

import org.jspecify.annotations.NullMarked;

/** Premiums: by equivalence, from a tariff, for a target margin, and by simulated lifetimes. */
@NullMarked
package org.dwiguna.engine.pricing;

import org.jspecify.annotations.NullMarked;

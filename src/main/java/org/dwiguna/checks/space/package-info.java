/** Cuts all possible policies into cells that a product's conditions cannot tell apart, and fires its rules on each. */
@NullMarked
package org.dwiguna.checks.space;

import org.jspecify.annotations.NullMarked;

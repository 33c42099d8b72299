/** Stored policy lists, and a portfolio run's results by policy. */
@NullMarked
package org.dwiguna.portfolio;

import org.jspecify.annotations.NullMarked;

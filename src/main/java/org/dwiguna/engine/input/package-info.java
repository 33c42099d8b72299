/** What valid input is, and how its problems are reported. */
@NullMarked
package org.dwiguna.engine.input;

import org.jspecify.annotations.NullMarked;

/** Each amount of a policy year with its formula and its rules, read off the calculation itself. */
@NullMarked
package org.dwiguna.engine.explain;

import org.jspecify.annotations.NullMarked;

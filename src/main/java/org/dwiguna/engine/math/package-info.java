/** Random numbers, elementary functions, roots and statistics that give the same bits on any machine. */
@NullMarked
package org.dwiguna.engine.math;

import org.jspecify.annotations.NullMarked;

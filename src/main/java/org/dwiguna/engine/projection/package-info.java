/** The one projection of a policy's cash flows, for one scenario or a block of them. */
@NullMarked
package org.dwiguna.engine.projection;

import org.jspecify.annotations.NullMarked;

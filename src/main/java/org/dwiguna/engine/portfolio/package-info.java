/** The cash flows of policies at any duration, valued and added up from one valuation date. */
@NullMarked
package org.dwiguna.engine.portfolio;

import org.jspecify.annotations.NullMarked;

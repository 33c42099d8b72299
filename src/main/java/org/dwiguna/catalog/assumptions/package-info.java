/** Versioned mortality tables and scenario sets, which never change once stored. */
@NullMarked
package org.dwiguna.catalog.assumptions;

import org.jspecify.annotations.NullMarked;

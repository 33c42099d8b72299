/** Definitions as rows of relational tables, mapped from their records, and the SQL that moves rows in bulk. */
@NullMarked
package org.dwiguna.catalog.rows;

import org.jspecify.annotations.NullMarked;

/** A run as the ledger signs it, its replay, and the evidence file that proves it with no server or database. */
@NullMarked
package org.dwiguna.evidence;

import org.jspecify.annotations.NullMarked;

/** The signed ledger of everything stored, and its verification. */
@NullMarked
package org.dwiguna.audit;

import org.jspecify.annotations.NullMarked;

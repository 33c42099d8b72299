/** The ledger's canonical form, hashes and signatures, which can be checked with no database. */
@NullMarked
package org.dwiguna.audit.proof;

import org.jspecify.annotations.NullMarked;

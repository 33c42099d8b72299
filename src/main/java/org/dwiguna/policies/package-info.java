/** Lists of policies, and their valuation a chunk at a time; no database. */
@NullMarked
package org.dwiguna.policies;

import org.jspecify.annotations.NullMarked;

/** Who is asking: accounts, passwords, sessions and tokens. */
@NullMarked
package org.dwiguna.access;

import org.jspecify.annotations.NullMarked;

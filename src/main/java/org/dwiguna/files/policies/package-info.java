/** Reads uploaded lists of policies, as a stream. */
@NullMarked
package org.dwiguna.files.policies;

import org.jspecify.annotations.NullMarked;

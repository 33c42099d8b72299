/** A request in, a result out, with no database: the one way through for runs, previews and replays. */
@NullMarked
package org.dwiguna.calculation;

import org.jspecify.annotations.NullMarked;

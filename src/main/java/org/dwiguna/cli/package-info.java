/** The command line. */
@NullMarked
package org.dwiguna.cli;

import org.jspecify.annotations.NullMarked;

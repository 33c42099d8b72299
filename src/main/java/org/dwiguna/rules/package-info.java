/** Definitions as DRL, and DRL fired into terms. The only package that imports Drools. */
@NullMarked
package org.dwiguna.rules;

import org.jspecify.annotations.NullMarked;

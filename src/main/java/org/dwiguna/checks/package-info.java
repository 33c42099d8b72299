/** Checks a product before launch: gathers facts about it, for the rules in rules/checks and rules/packs to judge. */
@NullMarked
package org.dwiguna.checks;

import org.jspecify.annotations.NullMarked;

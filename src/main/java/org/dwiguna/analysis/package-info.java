/** What changes to a product are worth: differences, attribution, grids, sensitivities and goal seek. */
@NullMarked
package org.dwiguna.analysis;

import org.jspecify.annotations.NullMarked;

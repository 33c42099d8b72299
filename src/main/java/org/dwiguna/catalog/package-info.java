/** Products, their numbered versions and the life of each, from draft to retirement. */
@NullMarked
package org.dwiguna.catalog;

import org.jspecify.annotations.NullMarked;

/** What every feature stands on: the database, the data folder, roles, limits and error answers. */
@NullMarked
package org.dwiguna.platform;

import org.jspecify.annotations.NullMarked;

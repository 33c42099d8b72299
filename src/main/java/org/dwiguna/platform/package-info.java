/** What every feature stands on: roles, limits and error answers. */
@NullMarked
package org.dwiguna.platform;

import org.jspecify.annotations.NullMarked;

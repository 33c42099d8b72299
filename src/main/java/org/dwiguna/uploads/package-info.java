/** The routes that read uploaded files: a preview of what was understood, and then the step that stores it. */
@NullMarked
package org.dwiguna.uploads;

import org.jspecify.annotations.NullMarked;

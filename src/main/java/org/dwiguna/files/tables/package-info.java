/** Tables by age or policy year, read from files: mortality, lapses, improvement and premium rates. */
@NullMarked
package org.dwiguna.files.tables;

import org.jspecify.annotations.NullMarked;

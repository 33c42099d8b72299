/** Where things are kept: the database, embedded or external, and the data folder. */
@NullMarked
package org.dwiguna.storage;

import org.jspecify.annotations.NullMarked;

/** Runs in the background, shared among nodes by JobRunr through the database. */
@NullMarked
package org.dwiguna.jobs;

import org.jspecify.annotations.NullMarked;

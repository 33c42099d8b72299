/** How routes read and answer with records, and how the OpenAPI document comes to describe those records. */
@NullMarked
package org.dwiguna.api;

import org.jspecify.annotations.NullMarked;

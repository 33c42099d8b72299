/** Products and policies as users write them, and the terms that the rules resolve for one policy. */
@NullMarked
package org.dwiguna.engine.product;

import org.jspecify.annotations.NullMarked;

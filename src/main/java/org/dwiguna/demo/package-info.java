/** The bundled examples, and the demonstration data that is made from them. */
@NullMarked
package org.dwiguna.demo;

import org.jspecify.annotations.NullMarked;

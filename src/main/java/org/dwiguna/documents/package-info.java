/** JSON and YAML in and out, and the binding of documents to records with every problem reported. */
@NullMarked
package org.dwiguna.documents;

import org.jspecify.annotations.NullMarked;

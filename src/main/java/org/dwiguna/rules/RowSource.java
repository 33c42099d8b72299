package org.dwiguna.rules;

import java.util.Collection;
import java.util.List;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.PlacedRow;

/** A definition, with the rules that say which of its rows a policy gets. */
public interface RowSource {
    Definition definition();

    Collection<PlacedRow<?>> writtenRows();

    /** The rows whose conditions hold, ordered by their contents. */
    List<PlacedRow<?>> fire(Applicant applicant);
}

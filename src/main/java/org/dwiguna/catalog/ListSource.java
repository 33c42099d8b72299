package org.dwiguna.catalog;

import java.util.Optional;
import org.dwiguna.policies.PolicyList;

/** The stored policy lists. An upload is screened against the catalog, so the lists supply this. */
public interface ListSource {
    Optional<PolicyList> find(long id);
}

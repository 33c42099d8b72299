package org.dwiguna.catalog;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;

/** The stored calibration runs, which definitions may cite. Runs depend on the catalog, so they supply this. */
public interface Fits {
    /** The {@code parameters} in the result of a calibration run. */
    Optional<JsonNode> fit(long run);
}

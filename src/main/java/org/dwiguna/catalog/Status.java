package org.dwiguna.catalog;

import org.dwiguna.engine.input.SchemaName;

/** Where a version is in its life. Only a draft can change. */
@SchemaName("VersionStatus")
public enum Status {
    DRAFT,
    SUBMITTED,
    APPROVED,
    REJECTED,
    RETIRED
}

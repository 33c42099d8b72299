package org.dwiguna.catalog;

/** Where a version is in its life. Only a draft can change. */
public enum Status {
    DRAFT,
    SUBMITTED,
    APPROVED,
    REJECTED,
    RETIRED
}

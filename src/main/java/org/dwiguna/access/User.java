package org.dwiguna.access;

import java.time.Instant;
import java.util.List;

/**
 * An account, as admins and auditors see it.
 *
 * @param resetBy everyone but its holder who has ever set its password since it was created
 */
public record User(
        String name, List<String> roles, boolean disabled, String createdBy, Instant createdAt, List<String> resetBy) {}

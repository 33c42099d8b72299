package org.dwiguna.portfolio;

import jakarta.inject.Singleton;
import java.util.Optional;
import javax.sql.DataSource;
import org.dwiguna.policies.Parts;
import org.dwiguna.storage.Statements;

/** The parts of all stored lists. */
@Singleton
public final class StoredParts implements Parts {
    private final Statements sql;

    public StoredParts(DataSource source) {
        sql = new Statements(source);
    }

    @Override
    public Optional<byte[]> find(String hash) {
        return sql.first("select lines from policy_part where hash = ?", row -> row.getBytes(1), hash);
    }
}

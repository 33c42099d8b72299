package org.dwiguna.testing;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import org.dwiguna.storage.DatabaseAddress;
import org.eclipse.microprofile.config.Config;
import org.eclipse.microprofile.config.ConfigProvider;

/** A database administrator at the test server's own PostgreSQL. */
public final class Superuser {
    private Superuser() {}

    public static DatabaseAddress address() {
        Config config = ConfigProvider.getConfig();
        return new DatabaseAddress(
                config.getValue("quarkus.datasource.jdbc.url", String.class),
                config.getValue("quarkus.datasource.username", String.class),
                config.getValue("quarkus.datasource.password", String.class));
    }

    /** Runs SQL with the triggers on. */
    public static void execute(String sql) throws SQLException {
        try (Connection connection = address().connect();
                Statement statement = connection.createStatement()) {
            statement.execute(sql);
        }
    }

    /** The first column of the first row, as text. */
    public static String query(String sql) throws SQLException {
        try (Connection connection = address().connect();
                Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(sql)) {
            rows.next();
            return rows.getString(1);
        }
    }

    /** Changes a table with triggers and foreign keys off, runs the check, and puts the whole table back. */
    public static void whileTampered(String table, String sql, Runnable check) throws SQLException {
        try (Connection connection = address().connect();
                Statement statement = connection.createStatement()) {
            statement.execute("set session_replication_role = replica");
            statement.execute("create temporary table untouched as table " + table);
            try {
                statement.execute(sql);
                check.run();
            } finally {
                statement.execute(
                        "delete from " + table + "; insert into " + table + " overriding system value table untouched");
            }
        }
    }
}

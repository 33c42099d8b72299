package org.dwiguna.compatibility;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dwiguna.evidence.Zips;
import org.dwiguna.policies.Parts;
import org.dwiguna.storage.DatabaseAddress;
import org.flywaydb.core.Flyway;
import org.postgresql.PGConnection;
import org.postgresql.copy.CopyManager;

/**
 * A database as a zip of its migrations, each table in COPY's text format, and its sequences. The embedded PostgreSQL
 * comes without pg_dump.
 */
final class Dump {
    private static final String MIGRATIONS = "migrations/";
    private static final String TABLES = "tables/";
    private static final String SEQUENCES = "sequences.sql";

    /** Flyway and JobRunr make their own tables. */
    private static final String OUR_TABLES =
            "select tablename from pg_tables where schemaname = 'public' and tablename !~ '^(flyway|jobrunr)_'";

    private static final String SET_SEQUENCES = "select format('select setval(%L, %s);', sequencename, last_value)"
            + " from pg_sequences where schemaname = 'public' and last_value is not null";

    private Dump() {}

    static void write(DatabaseAddress database, Path zip) throws IOException, SQLException {
        Map<String, String> files = new TreeMap<>();
        try (Stream<Path> migrations = Files.list(Path.of("db-migrations"));
                Connection connection = database.connect()) {
            for (Path migration : migrations.toList()) {
                files.put(MIGRATIONS + migration.getFileName(), Files.readString(migration));
            }
            for (String table : column(connection, OUR_TABLES)) {
                var rows = new StringWriter();
                copier(connection).copyOut("copy \"" + table + "\" to stdout", rows);
                files.put(TABLES + table, rows.toString());
            }
            files.put(SEQUENCES, String.join("\n", column(connection, SET_SEQUENCES)));
        }
        try (var bytes = Files.newOutputStream(zip)) {
            Zips.write(files, Parts.NONE, bytes);
        }
    }

    /** Makes an empty database what it was, Flyway's checksums included: an edited migration then stops the server. */
    static void restore(Path zip, DatabaseAddress database, Path scratch) throws IOException, SQLException {
        Map<String, String> files = Zips.read(zip);
        for (Map.Entry<String, String> migration : under(MIGRATIONS, files).entrySet()) {
            Files.writeString(scratch.resolve(migration.getKey()), migration.getValue());
        }
        Flyway.configure()
                .dataSource(database.url(), database.user(), database.password())
                .locations("filesystem:" + scratch)
                .load()
                .migrate();
        try (Connection connection = database.connect();
                Statement statement = connection.createStatement()) {
            statement.execute("set session_replication_role = replica");
            for (Map.Entry<String, String> table : under(TABLES, files).entrySet()) {
                statement.execute("delete from \"" + table.getKey() + "\"");
                copier(connection)
                        .copyIn("copy \"" + table.getKey() + "\" from stdin", new StringReader(table.getValue()));
            }
            statement.execute(files.get(SEQUENCES));
        }
    }

    private static Map<String, String> under(String folder, Map<String, String> files) {
        return files.keySet().stream()
                .filter(name -> name.startsWith(folder))
                .collect(Collectors.toMap(name -> name.substring(folder.length()), files::get));
    }

    private static CopyManager copier(Connection connection) throws SQLException {
        return connection.unwrap(PGConnection.class).getCopyAPI();
    }

    private static List<String> column(Connection connection, String query) throws SQLException {
        List<String> values = new ArrayList<>();
        try (Statement statement = connection.createStatement();
                ResultSet rows = statement.executeQuery(query)) {
            while (rows.next()) {
                values.add(rows.getString(1));
            }
        }
        return values;
    }
}

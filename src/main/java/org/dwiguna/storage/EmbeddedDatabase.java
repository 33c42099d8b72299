package org.dwiguna.storage;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import io.zonky.test.db.postgres.util.LinuxUtils;
import java.io.Closeable;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.dwiguna.platform.CannotStart;
import org.dwiguna.platform.DiskSpace;
import org.dwiguna.platform.Secrets;
import org.postgresql.PGConnection;

/**
 * PostgreSQL as a child of this process. The library is made for tests, so its defaults lose data and let anyone in;
 * each is overridden here. The caller must be the only user of the data folder.
 */
public final class EmbeddedDatabase implements Closeable {
    /** The major version of the PostgreSQL in the jar, which opens no other's files. */
    static final String MAJOR_VERSION = "17";

    private static final String USER = "postgres";
    static final String CLUSTER = "postgres";
    private static final String PASSWORD_FILE = "postgres-password";
    private static final String PASSWORDS_ONLY = "host all all 127.0.0.1/32 scram-sha-256\n";

    /** Long enough to replay the write-ahead log after a crash. */
    private static final Duration START_WAIT = Duration.ofMinutes(2);

    /** With no sh on the PATH it logs a stack trace, and then goes on to the programs that suit any Linux. */
    private static final Logger DISTRIBUTION_PROBE = Logger.getLogger(LinuxUtils.class.getName());

    private final EmbeddedPostgres postgres;
    private final DatabaseAddress address;

    private EmbeddedDatabase(EmbeddedPostgres postgres, String password) {
        this.postgres = postgres;
        this.address = address(postgres.getPort(), password);
    }

    /**
     * Starts the database in a data folder, creating it on first use.
     *
     * @param programs where to unpack PostgreSQL itself
     */
    public static EmbeddedDatabase start(Path dataFolder, Path programs) throws IOException, SQLException {
        return start(dataFolder, programs, 0);
    }

    /** On a chosen port; 0 takes any free one. */
    public static EmbeddedDatabase start(Path dataFolder, Path programs, int port) throws IOException, SQLException {
        refuseWhatPostgresqlWould(dataFolder);
        PrivateFiles.createFolder(dataFolder);
        Path cluster = dataFolder.toRealPath().resolve(CLUSTER);
        Path passwordFile = dataFolder.resolve(PASSWORD_FILE);
        if (!Files.exists(passwordFile)) {
            PrivateFiles.write(passwordFile, Secrets.random());
        }
        String password = Files.readString(passwordFile).strip();
        if (Files.isDirectory(cluster)) {
            // A copy may have lost its permissions, and PostgreSQL would refuse it without a word in its log.
            PrivateFiles.closeToOthers(cluster);
        }
        new Postmaster(cluster).stopIfLeftRunning();
        // The library lets everyone write to its working folder, so that goes inside a private one.
        PrivateFiles.createFolder(programs);
        EmbeddedPostgres postgres = EmbeddedPostgres.builder()
                .setOverrideWorkingDirectory(
                        programs.toAbsolutePath().resolve("unpacked").toFile())
                .setPort(port)
                .setDataDirectory(cluster)
                .setCleanDataDirectory(false)
                .setRegisterShutdownHook(false)
                .setPGStartupWait(START_WAIT)
                .setLocaleConfig("locale", "C")
                .setServerConfig("fsync", "on")
                .setServerConfig("synchronous_commit", "on")
                .setServerConfig("listen_addresses", "127.0.0.1")
                .setServerConfig("unix_socket_directories", "")
                .setServerConfig("logging_collector", "on")
                .setServerConfig("log_filename", "postgresql-%a.log")
                .setServerConfig("log_truncate_on_rotation", "on")
                .setServerConfig("log_error_verbosity", "terse")
                .setConnectConfig("password", password)
                .start();
        var database = new EmbeddedDatabase(postgres, password);
        try {
            database.demandPassword(cluster.resolve("pg_hba.conf"));
        } catch (IOException | SQLException failure) {
            database.close();
            throw failure;
        }
        return database;
    }

    /** The address of the database that another process is running in this data folder. */
    public static DatabaseAddress runningIn(Path dataFolder) throws IOException {
        return address(
                new Postmaster(dataFolder.resolve(CLUSTER)).port(),
                Files.readString(dataFolder.resolve(PASSWORD_FILE)).strip());
    }

    int port() {
        return postgres.getPort();
    }

    public DatabaseAddress address() {
        return address;
    }

    @Override
    public void close() throws IOException {
        postgres.close();
    }

    /** Its own refusals go to an output that nobody sees. */
    private static void refuseWhatPostgresqlWould(Path dataFolder) throws IOException {
        Path versionFile = dataFolder.resolve(CLUSTER).resolve("PG_VERSION");
        String version =
                Files.exists(versionFile) ? Files.readString(versionFile).strip() : MAJOR_VERSION;
        if (!version.equals(MAJOR_VERSION)) {
            throw new CannotStart(dataFolder + " holds a database of PostgreSQL " + version
                    + ", and this release has PostgreSQL " + MAJOR_VERSION
                    + ". Nothing was changed. Move the data across with pg_dump and pg_restore, as docs/guides/upgrade.md shows under \"Another PostgreSQL\", or serve the folder postgres there with a PostgreSQL "
                    + version + " of your own and name it in " + ExternalDatabase.URL_VARIABLE + ".");
        }
        if (DiskSpace.isFull(dataFolder)) {
            throw new CannotStart("The disk that holds " + dataFolder + " is full: free some space on it.");
        }
        // PostgreSQL's own programs pass the path through a shell, in double quotes.
        if (File.separatorChar == '/' && dataFolder.toAbsolutePath().toString().matches("(?s).*[\"$`\\\\].*")) {
            throw new CannotStart(
                    "PostgreSQL cannot use a path with any of \" $ ` \\ in it: choose another folder than " + dataFolder
                            + " with --data.");
        }
        DISTRIBUTION_PROBE.setLevel(Level.OFF);
        if (System.getProperty("user.name").equals("root") && !LinuxUtils.isUnshareAvailable()) {
            throw new CannotStart(
                    "The embedded PostgreSQL runs as root only where unshare -U works: start Dwiguna as an ordinary user.");
        }
    }

    private static DatabaseAddress address(int port, String password) {
        return new DatabaseAddress("jdbc:postgresql://127.0.0.1:" + port + "/postgres", USER, password);
    }

    private void demandPassword(Path accessRules) throws IOException, SQLException {
        if (!Files.readString(accessRules).contains("trust")) {
            return;
        }
        try (Connection connection = address.connect();
                Statement statement = connection.createStatement()) {
            connection
                    .unwrap(PGConnection.class)
                    .alterUserPassword(USER, address.password().toCharArray(), "scram-sha-256");
            PrivateFiles.write(accessRules, PASSWORDS_ONLY);
            statement.execute("select pg_reload_conf()");
        }
    }
}

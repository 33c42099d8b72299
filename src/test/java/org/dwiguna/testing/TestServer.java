package org.dwiguna.testing;

import io.quarkus.test.common.QuarkusTestResource;
import io.quarkus.test.common.QuarkusTestResourceLifecycleManager;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.HashMap;
import java.util.Map;
import org.apache.commons.io.FileUtils;
import org.dwiguna.platform.Secrets;
import org.dwiguna.storage.EmbeddedDatabase;
import org.jose4j.lang.JoseException;

/**
 * One real PostgreSQL in a temporary folder, shared by every {@code @QuarkusTest} with no further annotation. Tests
 * share its rows too, so each makes up its own names and leaves the ledger intact.
 */
@QuarkusTestResource(TestServer.class)
public class TestServer implements QuarkusTestResourceLifecycleManager {
    private Path folder;
    private EmbeddedDatabase database;
    private MockOidcProvider oidc;

    @Override
    public Map<String, String> start() {
        try {
            folder = Files.createTempDirectory("dwiguna-test");
            database = EmbeddedDatabase.start(folder, Path.of("target", "postgres-programs"));
            oidc = new MockOidcProvider();
        } catch (IOException | SQLException | JoseException failure) {
            throw new IllegalStateException(failure);
        }
        Map<String, String> settings = new HashMap<>(database.address().settings());
        settings.put("dwiguna.keys", folder.resolve("keys").toString());
        settings.put("dwiguna.admin.password", Secrets.random());
        settings.putAll(oidc.settings());
        return settings;
    }

    @Override
    public void stop() {
        oidc.close();
        try {
            database.close();
            FileUtils.deleteDirectory(folder.toFile());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}

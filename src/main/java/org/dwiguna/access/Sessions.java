package org.dwiguna.access;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.hibernate.orm.panache.PanacheRepositoryBase;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.enterprise.event.Observes;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.GeneralSecurityException;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.Optional;
import javax.crypto.Mac;
import javax.crypto.spec.SecretKeySpec;
import javax.sql.DataSource;
import org.dwiguna.platform.Secrets;
import org.dwiguna.storage.PrivateFiles;
import org.dwiguna.storage.Statements;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/**
 * Browser sessions, kept in the database so that every node knows them. A cookie is {@code SECRET.NAME}, and its row
 * is found by an HMAC under a key outside the database, so writing a row signs nobody in.
 */
@ApplicationScoped
class Sessions implements PanacheRepositoryBase<BrowserSession, String> {
    static final Duration LIFE = Duration.ofHours(12);
    private static final String HMAC = "HmacSHA256";

    private final Path keyFolder;
    private final Path secretFile;
    private final Accounts accounts;
    private final Statements sql;

    Sessions(@ConfigProperty(name = "dwiguna.keys") Path keyFolder, Accounts accounts, DataSource source) {
        sql = new Statements(source);
        this.keyFolder = keyFolder;
        this.secretFile = keyFolder.resolve("session-secret");
        this.accounts = accounts;
    }

    @Transactional
    void createSecret(@Observes StartupEvent startup) throws IOException {
        // Nodes that start together must agree on one.
        accounts.lock();
        if (!Files.exists(secretFile)) {
            PrivateFiles.createFolder(keyFolder);
            PrivateFiles.write(secretFile, Secrets.random());
        }
    }

    static String nameIn(String cookie) {
        return cookie.substring(cookie.indexOf('.') + 1);
    }

    @Transactional
    String begin(Caller caller) {
        accounts.lockFor(caller);
        return begin(caller.name());
    }

    /** Returns the new session's cookie. */
    @Transactional
    String begin(String name) {
        delete("expiresAt < ?1", Instant.now());
        String cookie = Secrets.random() + "." + name;
        persist(new BrowserSession(seal("session", cookie), name, Instant.now().plus(LIFE)));
        return cookie;
    }

    /** The name of the cookie's user, while its session lasts. */
    Optional<String> holder(String cookie) {
        return sql.first(
                        "select account from browser_session where digest = ? and expires_at > ?",
                        row -> row.getString(1),
                        seal("session", cookie),
                        Instant.now())
                .filter(nameIn(cookie)::equals);
    }

    String csrfToken(String cookie) {
        return seal("csrf", cookie);
    }

    @Transactional
    void end(String cookie) {
        delete("digest", seal("session", cookie));
    }

    void endAll(String name) {
        delete("account", name);
    }

    /** A keyed hash, in hex, that differs for each purpose. */
    String seal(String purpose, String text) {
        try {
            Mac mac = Mac.getInstance(HMAC);
            mac.init(new SecretKeySpec(Files.readAllBytes(secretFile), HMAC));
            return HexFormat.of().formatHex(mac.doFinal((purpose + " " + text).getBytes(UTF_8)));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        } catch (GeneralSecurityException missing) {
            throw new IllegalStateException(missing);
        }
    }
}

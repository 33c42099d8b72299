package org.dwiguna.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.util.Map;
import org.jose4j.jwk.JsonWebKeySet;
import org.jose4j.jwk.RsaJsonWebKey;
import org.jose4j.jwk.RsaJwkGenerator;
import org.jose4j.lang.JoseException;

/** An OIDC provider on loopback that publishes its discovery document and key. Tests sign the tokens themselves. */
public final class MockOidcProvider implements AutoCloseable {
    /** The setting that holds the provider's private key, as a JSON web key. */
    public static final String KEY_SETTING = "test.oidc.key";

    private final HttpServer server;
    private final RsaJsonWebKey key;
    private final String issuer;

    MockOidcProvider() throws IOException, JoseException {
        key = RsaJwkGenerator.generateJwk(2048);
        key.setKeyId("only");
        server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        issuer = "http://127.0.0.1:" + server.getAddress().getPort();
        publish(
                "/.well-known/openid-configuration",
                "{\"issuer\": \"%s\", \"jwks_uri\": \"%1$s/keys\"}".formatted(issuer));
        publish("/keys", new JsonWebKeySet(key).toJson());
        server.start();
    }

    /** The two settings that an operator gives, and the key. */
    Map<String, String> settings() {
        return Map.of(
                "quarkus.oidc.tenant-enabled",
                "true",
                "quarkus.oidc.auth-server-url",
                issuer,
                KEY_SETTING,
                key.toJson(RsaJsonWebKey.OutputControlLevel.INCLUDE_PRIVATE));
    }

    @Override
    public void close() {
        server.stop(0);
    }

    private void publish(String path, String json) {
        server.createContext(path, exchange -> {
            try (exchange) {
                exchange.getResponseHeaders().add("Content-Type", "application/json");
                exchange.sendResponseHeaders(200, 0);
                exchange.getResponseBody().write(json.getBytes(UTF_8));
            }
        });
    }
}

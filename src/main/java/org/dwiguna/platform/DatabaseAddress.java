package org.dwiguna.platform;

import java.sql.Connection;
import java.sql.SQLException;
import java.util.Map;
import org.postgresql.ds.PGSimpleDataSource;

/** Where PostgreSQL is, and how to sign in to it. An empty user or password leaves it to the URL. */
public record DatabaseAddress(String url, String user, String password) {
    private static final int LOGIN_SECONDS = 10;

    /** The settings that point Quarkus at this database. */
    public Map<String, String> settings() {
        return Map.of(
                "quarkus.datasource.jdbc.url", url,
                "quarkus.datasource.username", user,
                "quarkus.datasource.password", password);
    }

    public Connection connect() throws SQLException {
        var source = new PGSimpleDataSource();
        source.setLoginTimeout(LOGIN_SECONDS);
        source.setUrl(url);
        if (!user.isEmpty()) {
            source.setUser(user);
        }
        if (!password.isEmpty()) {
            source.setPassword(password);
        }
        return source.getConnection();
    }

    /** The URL without the parts that may hold a password. */
    @Override
    public String toString() {
        return url.replaceFirst("\\?.*", "").replaceFirst("//.*@", "//");
    }
}

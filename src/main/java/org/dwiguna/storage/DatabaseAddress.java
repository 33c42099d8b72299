package org.dwiguna.storage;

import io.agroal.api.AgroalDataSource;
import io.agroal.api.configuration.AgroalConnectionPoolConfiguration.ConnectionValidator;
import io.agroal.api.configuration.supplier.AgroalDataSourceConfigurationSupplier;
import io.agroal.api.exceptionsorter.PostgreSQLExceptionSorter;
import io.agroal.api.security.NamePrincipal;
import io.agroal.api.security.SimplePassword;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.Map;
import org.postgresql.Driver;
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

    /** For a process without Quarkus. It replaces the connections that an outage has broken. */
    public AgroalDataSource pool(int size) throws SQLException {
        var settings = new AgroalDataSourceConfigurationSupplier();
        var factory = settings.connectionPoolConfiguration()
                .maxSize(size)
                .acquisitionTimeout(Duration.ofSeconds(LOGIN_SECONDS))
                .connectionValidator(ConnectionValidator.defaultValidator())
                .idleValidationTimeout(Duration.ofSeconds(1))
                .exceptionSorter(new PostgreSQLExceptionSorter())
                .connectionFactoryConfiguration()
                .connectionProviderClass(Driver.class)
                .jdbcUrl(url);
        if (!user.isEmpty()) {
            factory.principal(new NamePrincipal(user));
        }
        if (!password.isEmpty()) {
            factory.credential(new SimplePassword(password));
        }
        return AgroalDataSource.from(settings);
    }

    /** The URL without the parts that may hold a password. */
    @Override
    public String toString() {
        return url.replaceFirst("\\?.*", "").replaceFirst("//.*@", "//");
    }
}

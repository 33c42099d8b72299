package org.dwiguna.evidence;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Properties;

/** This release of Dwiguna, which the command line must know without starting the server. */
public final class Release {
    public static final String VERSION = read();

    private Release() {}

    private static String read() {
        try (InputStream file = requireNonNull(Release.class.getResourceAsStream("/release.properties"))) {
            Properties properties = new Properties();
            properties.load(file);
            return requireNonNull(properties.getProperty("version"));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}

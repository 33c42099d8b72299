package org.dwiguna.cli;

import io.quarkus.runtime.QuarkusBindException;
import io.quarkus.runtime.configuration.ConfigurationException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dwiguna.platform.CannotStart;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.exception.FlywayValidateException;

/** Says what an operator can do about a failure inside Quarkus's start, which Quarkus itself leaves unreported. */
final class StartFailures {
    private static final Pattern SETTING = Pattern.compile("(?<![\\w.])(?:dwiguna|quarkus)(?:\\.[a-z0-9-]+)+");

    private StartFailures() {}

    /** {@link CannotStart} if the cause is the operator's to mend, and otherwise a fault. */
    static RuntimeException explained(Throwable failure) {
        return Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .flatMap(cause -> sentence(cause).stream())
                .findFirst()
                .<RuntimeException>map(sentence -> new CannotStart(sentence, failure))
                .orElseGet(() -> new IllegalStateException("Dwiguna failed.", failure));
    }

    private static Optional<String> sentence(Throwable cause) {
        String message = String.valueOf(cause.getMessage());
        if (cause instanceof CannotStart) {
            return Optional.of(message);
        } else if (cause instanceof FlywayValidateException) {
            return Optional.of("The database's migrations are not this release's, as when a newer one has used it:"
                    + " start that release, or restore a backup.");
        } else if (cause instanceof FlywayException) {
            return Optional.of("The database's tables cannot be made (" + CannotStart.firstSentence(cause)
                    + "): give Dwiguna a database of its own.");
        } else if (cause instanceof QuarkusBindException) {
            return Optional.of("A port is taken: choose another with --port or QUARKUS_HTTP_SSL_PORT.");
        } else if (cause instanceof NoSuchFileException || cause instanceof AccessDeniedException) {
            return Optional.of("This user cannot open " + ((FileSystemException) cause).getFile()
                    + ": check its path and its permissions.");
        } else if (message.contains("Missing -----BEGIN") || message.contains("without enabling SSL")) {
            return Optional.of("TLS needs a PEM certificate in QUARKUS_HTTP_SSL_CERTIFICATE_FILES, and its unencrypted"
                    + " key in QUARKUS_HTTP_SSL_CERTIFICATE_KEY_FILES.");
        }
        // SmallRye Config throws plain exceptions, which only its message codes tell apart.
        return cause instanceof ConfigurationException || message.contains("SRCFG")
                ? unreadableSettings(message)
                : Optional.empty();
    }

    /** Their values are left out, as one may be a secret. */
    private static Optional<String> unreadableSettings(String message) {
        String variables = SETTING.matcher(message)
                .results()
                .map(setting -> setting.group().toUpperCase(Locale.ROOT).replaceAll("[.-]", "_"))
                .distinct()
                .sorted()
                .collect(Collectors.joining(" and "));
        return variables.isEmpty()
                ? Optional.empty()
                : Optional.of("The value of " + variables + " cannot be used: docs/operations.md lists the settings.");
    }
}

package org.dwiguna.cli;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.runtime.configuration.ConfigurationException;
import java.nio.file.NoSuchFileException;
import java.util.Map;
import org.dwiguna.platform.CannotStart;
import org.flywaydb.core.api.CoreErrorCode;
import org.flywaydb.core.api.ErrorDetails;
import org.flywaydb.core.api.FlywayException;
import org.flywaydb.core.api.exception.FlywayValidateException;
import org.junit.jupiter.api.Test;

class StartFailuresTest {
    @Test
    void whatTheOperatorCanMendIsOneSentenceHoweverDeepItLies() {
        Map.of(
                        new CannotStart("The folder cannot be read."), "The folder cannot be read.",
                        new FlywayValidateException(new ErrorDetails(CoreErrorCode.VALIDATE_ERROR, "failed"), "99"),
                                "newer one",
                        new FlywayException("Found non-empty schema. Use baseline()"), "(Found non-empty schema)",
                        new NoSuchFileException("server.pem"), "cannot open server.pem",
                        new RuntimeException("Missing -----BEGIN CERTIFICATE----- delimiter"), "TLS needs a PEM",
                        new IllegalStateException("Cannot set quarkus.http.insecure-requests without enabling SSL."),
                                "TLS needs a PEM",
                        new ConfigurationException("quarkus.http.ssl-port has the value\n'secret'"),
                                "of QUARKUS_HTTP_SSL_PORT cannot")
                .forEach((cause, words) -> assertThat(StartFailures.explained(new RuntimeException("Failed", cause)))
                        .isInstanceOf(CannotStart.class)
                        .extracting(Throwable::getMessage)
                        .asString()
                        .hasLineCount(1)
                        .contains(words));
    }

    @Test
    void anythingElseIsAFaultWithItsCause() {
        var fault = new NullPointerException("dwiguna.keys");
        assertThat(StartFailures.explained(fault))
                .isNotInstanceOf(CannotStart.class)
                .hasCause(fault);
    }
}

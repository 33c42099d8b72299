package org.dwiguna.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.dwiguna.cli.Program;
import org.dwiguna.documents.Documents;
import org.dwiguna.platform.Secrets;
import org.dwiguna.storage.EmbeddedDatabase;
import org.dwiguna.testing.ApiSchemas;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Checks every example of the manual against one packaged demo server. */
class ExamplesIT {
    private static final String PASSWORD = Secrets.random();
    private static final String PART_OF = "part of ";

    private static Path data;
    private static Program server;
    private static ApiSchemas schemas;

    @BeforeAll
    static void startTheDemo(@TempDir Path folder) throws IOException {
        data = folder.resolve("data");
        server = Program.start(
                folder, Map.of("DWIGUNA_ADMIN_PASSWORD", PASSWORD), "serve", "--demo", "--port", "0", "--data", "data");
        schemas = new ApiSchemas(
                Documents.parse(server.anonymous().get("/q/openapi?format=json").asString()));
        server.awaitOutput(Pattern.compile("The example runs are stored"));
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @ParameterizedTest
    @MethodSource("org.dwiguna.manual.Example#pages")
    void everyExampleWorksAsWritten(Path page, @TempDir Path folder) throws IOException, SQLException {
        StringBuilder commands = new StringBuilder();
        for (Example example : Example.toCheckIn(page)) {
            if (example.file().isPresent()) {
                Files.writeString(folder.resolve(example.file().get()), example.text());
                assertThat(Example.toCheckIn(page))
                        .as("commands that use the file at %s", example)
                        .anyMatch(other -> other.text().contains(example.file().get()));
                continue;
            }
            switch (example.language()) {
                case "sh" -> commands.append(example.text());
                case "yaml", "json" -> checkDocument(example);
                case "sql" -> query(example);
                default -> fail("Nothing checks %s: docs/contributing.md says how to mark it", example);
            }
        }
        if (!commands.isEmpty()) {
            Shell.run(commands.toString(), folder, server.address(), PASSWORD);
        }
    }

    private static void checkDocument(Example example) {
        JsonNode document = Documents.parse(example.text());
        if (example.mark().isEmpty()) {
            var answer = server.asAdmin(PASSWORD)
                    .body(document.toString())
                    .post(document.has("type") ? "/api/v1/previews" : "/api/v1/definitions/validate");
            assertThat(answer.statusCode())
                    .as("%s, as a whole request or definition: %s", example, answer.asString())
                    .isEqualTo(200);
            return;
        }
        String name = example.mark().replace(PART_OF, "");
        var schema = example.mark().startsWith(PART_OF) ? schemas.partOf(name) : schemas.named(name);
        for (JsonNode each : document.isArray() ? document : List.of(document)) {
            assertThat(schema.validate(each))
                    .as("%s as %s", example, example.mark())
                    .isEmpty();
        }
    }

    private static void query(Example example) throws IOException, SQLException {
        try (Connection connection = EmbeddedDatabase.runningIn(data).connect();
                Statement statement = connection.createStatement()) {
            for (String query : example.text().strip().split(";", 0)) {
                assertThat(statement.executeQuery(query).next())
                        .as("rows from %s: %s", example, query)
                        .isTrue();
            }
        }
    }
}

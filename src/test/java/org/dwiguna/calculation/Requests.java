package org.dwiguna.calculation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.dwiguna.documents.Documents;
import org.dwiguna.engine.input.Problem;
import org.dwiguna.engine.input.Refusal;

/** Runs requests written as YAML, against the bundled tables and the example products. */
public final class Requests {
    public static final Calculator CALCULATOR = new Calculator();
    public static final ExampleLibrary LIBRARY = new ExampleLibrary();

    private Requests() {}

    /** A request whose definition is given its code, name and currency if it has none. */
    public static ObjectNode request(String yaml) {
        return completed(Documents.parse(yaml));
    }

    public static ObjectNode completed(JsonNode written) {
        ObjectNode request = written.deepCopy();
        if (request.get("definition") instanceof ObjectNode definition) {
            Map.of("code", "CASE", "name", "Case", "currency", "IDR")
                    .forEach((field, value) -> definition.putIfAbsent(field, definition.textNode(value)));
        }
        return request;
    }

    /** A request of a type for a policy, with the definition's fields as lines of YAML. */
    public static ObjectNode request(String type, String policy, String definition, String... options) {
        return request("type: " + type + "\npolicy: {" + policy + "}\n" + String.join("\n", options) + "\ndefinition:\n"
                + definition.indent(2));
    }

    public static JsonNode result(JsonNode request) {
        return CALCULATOR.calculate(request, LIBRARY).result();
    }

    public static JsonNode result(String type, String policy, String definition, String... options) {
        return result(request(type, policy, definition, options));
    }

    public static Refusal refusal(JsonNode request) {
        Refusal refusal = catchThrowableOfType(Refusal.class, () -> result(request));
        assertThat(refusal).as("a refusal").isNotNull();
        return refusal;
    }

    public static List<String> fields(Refusal refusal) {
        return refusal.problems().stream().map(Problem::field).toList();
    }

    /** The number at a dotted path, which must exist. A last step of # gives a list's length. */
    public static double number(JsonNode result, String path) {
        if (path.endsWith(".#")) {
            return result.requiredAt("/" + path.substring(0, path.length() - 2).replace('.', '/'))
                    .size();
        }
        JsonNode node = result.requiredAt("/" + path.replace('.', '/'));
        assertThat(node.isNumber()).as("%s is a number", path).isTrue();
        return node.doubleValue();
    }

    /** Asserts a number to ten significant digits, or to 1e-10 when it is small. */
    public static void assertNumber(JsonNode result, String path, double expected) {
        assertThat(number(result, path)).as(path).isCloseTo(expected, within(1e-10 * Math.max(1, Math.abs(expected))));
    }

    public static JsonNode read(Path file) {
        try {
            return Documents.parse(Files.readAllBytes(file));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    public static List<Path> filesIn(String folder) {
        try (Stream<Path> files = Files.list(Path.of(folder))) {
            return files.sorted().toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** As the manual writes it. */
    public static String money(JsonNode result, String path) {
        return String.format(Locale.ROOT, "%,.0f", number(result, path));
    }

    public static String percent(JsonNode result, String path) {
        return String.format(Locale.ROOT, "%.2f%%", 100 * number(result, path));
    }
}

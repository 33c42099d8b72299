package org.dwiguna.demo;

import com.fasterxml.jackson.databind.JsonNode;
import io.quarkus.runtime.util.ClassPathUtils;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dwiguna.documents.Binder;
import org.dwiguna.documents.Documents;
import org.dwiguna.engine.product.AssumptionSet;
import org.dwiguna.engine.product.Definition;

/** The files of {@code examples/}, which the build puts on the class path. */
final class Examples {
    private Examples() {}

    /** Each product's definitions, oldest first: {@code x.v2.yaml} follows {@code x.yaml}. */
    static Map<String, List<Definition>> products() {
        return read("products").stream()
                .map(document -> Binder.bind(document, Definition.class, "definition"))
                .collect(Collectors.groupingBy(Definition::code, LinkedHashMap::new, Collectors.toList()));
    }

    /** The plain products of the manual's guides, and then the first version of each of {@link #products}. */
    static List<Definition> templates() {
        return Stream.concat(
                        read("guides").stream().map(document -> Binder.bind(document, Definition.class, "definition")),
                        products().values().stream().map(versions -> versions.get(0)))
                .toList();
    }

    /** The versions of the set that {@link #companyProducts} share, oldest first. */
    static List<AssumptionSet> companySet() {
        return read("company/sets").stream()
                .map(document -> Binder.bind(document, AssumptionSet.class, "set"))
                .toList();
    }

    static List<Definition> companyProducts() {
        return read("company/products").stream()
                .map(document -> Binder.bind(document, Definition.class, "definition"))
                .toList();
    }

    static List<JsonNode> requests() {
        return read("requests");
    }

    private static List<JsonNode> read(String folder) {
        Map<String, JsonNode> byName = new TreeMap<>();
        try {
            ClassPathUtils.consumeAsPaths(
                    Examples.class.getClassLoader(), "examples/" + folder, found -> readAll(found, byName));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return List.copyOf(byName.values());
    }

    private static void readAll(Path folder, Map<String, JsonNode> byName) {
        try (Stream<Path> files = Files.list(folder)) {
            for (Path file :
                    files.filter(listed -> listed.toString().endsWith(".yaml")).toList()) {
                byName.put(
                        file.getFileName().toString().replace(".yaml", ""), Documents.parse(Files.readAllBytes(file)));
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}

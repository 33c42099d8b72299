package org.dwiguna.export.kjar;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.dwiguna.documents.Documents;
import org.dwiguna.documents.Trees;
import org.dwiguna.engine.input.Argument;
import org.dwiguna.engine.input.Coded;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Messages;
import org.dwiguna.engine.input.SchemaName;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.PlacedRow;
import org.dwiguna.evidence.Zips;
import org.dwiguna.rules.Issuer;
import org.dwiguna.rules.Resolver;

/** A version as a KJAR: DRL with declared fact types, and no class. The same version gives the same bytes. */
public final class Kjar {
    /** Where the jar holds its {@link Contents}. */
    public static final String CONTENTS = "META-INF/contents.json";

    private static final String GROUP = "products";

    /** Options that change what a policy pays or gets after its sale, of which the rules know nothing. */
    private static final List<String> AFTER_THE_SALE =
            List.of("funds", "noLapse", "whenFundRunsOut", "rebalancing", "states", "sharia");

    /**
     * A KJAR's Maven coordinates and names. A version that was never approved is a snapshot.
     *
     * @param packageName that of its fact types
     * @param notCarried what the product has that the rules do not give
     */
    @SchemaName("KjarContents")
    public record Contents(
            String product,
            int version,
            String status,
            String groupId,
            String artifactId,
            String artifactVersion,
            String packageName,
            String fileName,
            @Coded List<String> notCarried) {}

    private final Contents contents;
    private final byte[] file;

    private Kjar(Contents contents, byte[] file) {
        this.contents = contents;
        this.file = file;
    }

    public Contents contents() {
        return contents;
    }

    public byte[] file() {
        return file.clone();
    }

    /** {@code today} gives the year of issue, where the rates depend on it. */
    public static Kjar of(Resolver resolver, int version, String status, LocalDate today) {
        Definition definition = resolver.definition();
        String artifact = definition.code().toLowerCase(Locale.ROOT);
        String release = version + (Set.of("approved", "retired").contains(status) ? "" : "-SNAPSHOT");
        String packageName = GROUP + ".plan_" + artifact.replaceAll("[^a-z0-9]", "_");
        BookLines book = new BookLines(resolver, today);
        StockDrl drl = new StockDrl(resolver, packageName, book);
        Messages notCarried = leftBehind(definition);
        notCarried.addAll(drl.gaps());
        notCarried.addAll(book.gaps());
        Contents contents = new Contents(
                definition.code(),
                version,
                status,
                GROUP,
                artifact,
                release,
                packageName,
                artifact + "-" + release + ".jar",
                notCarried);
        String maven = "META-INF/maven/" + GROUP + "/" + artifact + "/";
        Map<String, String> files = new LinkedHashMap<>();
        files.put("META-INF/MANIFEST.MF", "Manifest-Version: 1.0\r\n\r\n");
        files.put("META-INF/kmodule.xml", "<kmodule xmlns=\"http://www.drools.org/xsd/kmodule\"/>\n");
        files.put(
                maven + "pom.properties",
                "groupId=%s\nartifactId=%s\nversion=%s\n".formatted(GROUP, artifact, release));
        files.put(maven + "pom.xml", """
                <project xmlns="http://maven.apache.org/POM/4.0.0">
                  <modelVersion>4.0.0</modelVersion>
                  <groupId>%s</groupId>
                  <artifactId>%s</artifactId>
                  <version>%s</version>
                </project>
                """.formatted(GROUP, artifact, release));
        files.put(CONTENTS, Documents.toJson(contents) + "\n");
        files.put(
                packageName.replace('.', '/') + "/product.drl",
                "// %s version %s (%s). %s lists what these rules do not carry.\n"
                                .formatted(definition.code(), version, status, CONTENTS)
                        + drl.text());
        return new Kjar(contents, zip(files));
    }

    private static Messages leftBehind(Definition definition) {
        Messages said = new Messages();
        JsonNode written = Trees.of(definition);
        List<Argument> parts = Stream.concat(
                        definition.rows().stream()
                                .map(PlacedRow::table)
                                .filter(table ->
                                        !RowRules.exports(table) && !table.matches("mortality|expenses|bases.*")),
                        AFTER_THE_SALE.stream().filter(written::has))
                .distinct()
                .map(Argument::field)
                .toList();
        if (!parts.isEmpty()) {
            said.add(Message.of(
                    "kjar.parts-left",
                    "The rules project no policy, so they leave out these parts of the product: {parts}.",
                    parts));
        }
        if (definition.riders() != null && !definition.riders().isEmpty()) {
            said.add(Message.of(
                    "kjar.riders",
                    "The rules say which riders apply, with their years and any charge, but not what a claim pays."));
        }
        if (definition.isUnitLinked()) {
            said.add(
                    Message.of(
                            "kjar.unit-link",
                            "The rules give the rows of allocation and charges, and keep no fund. They take no single top-ups, withdrawals or premium holidays."));
        } else if (Issuer.setsPremium(definition)) {
            said.add(Message.of(
                    "kjar.no-solving",
                    "The rules find the premium for a sum assured, and not the sum assured that a premium buys."));
        }
        return said;
    }

    /** Some tools find a jar's files by its folders. */
    private static byte[] zip(Map<String, String> files) {
        Map<String, String> entries = new LinkedHashMap<>();
        files.forEach((name, text) -> {
            for (int slash = name.indexOf('/'); slash >= 0; slash = name.indexOf('/', slash + 1)) {
                entries.put(name.substring(0, slash + 1), "");
            }
            entries.put(name, text);
        });
        return Zips.of(entries);
    }
}

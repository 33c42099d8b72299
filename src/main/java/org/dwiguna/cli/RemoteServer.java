package org.dwiguna.cli;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.UUID;
import java.util.stream.Collectors;
import org.dwiguna.documents.Documents;
import org.dwiguna.engine.product.AssumptionSet;
import org.dwiguna.engine.product.Definition;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.ScopeType;

/** The running server that a command talks to. Secrets come from the environment, where other users cannot list them. */
final class RemoteServer {
    static final String SIGN_IN_HELP = "Signs in with DWIGUNA_TOKEN, or with DWIGUNA_USER and DWIGUNA_PASSWORD.";

    private static final Duration PATIENCE = Duration.ofMinutes(2);

    @Option(
            names = "--url",
            scope = ScopeType.INHERIT,
            paramLabel = "URL",
            defaultValue = "${env:DWIGUNA_URL:-http://127.0.0.1:8080}",
            description = "The server; DWIGUNA_URL, or else http://127.0.0.1:8080.")
    URI url;

    Map<String, String> environment = System.getenv();

    private @Nullable HttpClient client;

    JsonNode get(String path) {
        return send(request(path));
    }

    JsonNode post(String path, byte[] document) {
        return send(
                request(path).header("Content-Type", "application/yaml").POST(BodyPublishers.ofByteArray(document)));
    }

    JsonNode put(String path, byte[] document) {
        return send(request(path).header("Content-Type", "application/yaml").PUT(BodyPublishers.ofByteArray(document)));
    }

    /** A file that the server makes: from a document that is posted, or else for a GET. */
    byte[] download(String path, byte @Nullable [] document) {
        // A large rate book takes minutes.
        HttpRequest.Builder request = request(path).timeout(Duration.ofHours(1));
        HttpResponse<byte[]> response = exchange(
                document == null
                        ? request
                        : request.header("Content-Type", "application/yaml")
                                .POST(BodyPublishers.ofByteArray(document)));
        if (response.statusCode() != 200
                || response.headers().firstValue("Content-Disposition").isEmpty()) {
            answer(response);
            throw new CommandFailure(ExitCodes.CANNOT_START, url + " sent no file. Check --url.");
        }
        return response.body();
    }

    JsonNode upload(String path, byte[] file, List<Map.Entry<String, String>> fields) {
        return upload(request(path), BodyPublishers.ofByteArray(file), fields);
    }

    /** Sends the file as a stream, and waits long enough for millions of rows to be checked. */
    JsonNode upload(String path, Path file, List<Map.Entry<String, String>> fields) {
        try {
            if (Files.isRegularFile(file)) {
                return upload(request(path).timeout(Duration.ofHours(1)), BodyPublishers.ofFile(file), fields);
            }
            throw CommandFailure.unreadable(file);
        } catch (IOException unreadable) {
            throw CommandFailure.unreadable(file);
        }
    }

    private JsonNode upload(
            HttpRequest.Builder request, HttpRequest.BodyPublisher file, List<Map.Entry<String, String>> fields) {
        String boundary = UUID.randomUUID().toString();
        String part = "--" + boundary + "\r\nContent-Disposition: form-data; name=\"%s\"%s\r\n\r\n";
        StringBuilder start = new StringBuilder();
        fields.forEach(field -> start.append(part.formatted(field.getKey(), ""))
                .append(field.getValue())
                .append("\r\n"));
        start.append(part.formatted("file", "; filename=\"file\""));
        return send(request.header("Content-Type", "multipart/form-data; boundary=" + boundary)
                .POST(BodyPublishers.concat(
                        BodyPublishers.ofString(start.toString()),
                        file,
                        BodyPublishers.ofString("\r\n--" + boundary + "--\r\n"))));
    }

    private HttpRequest.Builder request(String path) {
        if (url.getHost() == null || !String.valueOf(url.getScheme()).matches("https?") || url.getUserInfo() != null) {
            throw new CommandFailure(
                    ExitCodes.REFUSED, "--url must look like https://host:port, with no user or password.");
        }
        return HttpRequest.newBuilder(URI.create(url.toString().replaceAll("/+$", "") + "/api/v1/" + path))
                .timeout(PATIENCE)
                .header("Authorization", authorization());
    }

    private String authorization() {
        String token = environment.getOrDefault("DWIGUNA_TOKEN", "").strip();
        String user = environment.getOrDefault("DWIGUNA_USER", "");
        String password = environment.getOrDefault("DWIGUNA_PASSWORD", "");
        if (token.matches("\\p{Graph}+")) {
            return "Bearer " + token;
        }
        if (user.isEmpty() || password.isEmpty()) {
            throw new CommandFailure(ExitCodes.NOT_ALLOWED, "Set DWIGUNA_TOKEN, or DWIGUNA_USER and DWIGUNA_PASSWORD.");
        }
        return "Basic " + Base64.getEncoder().encodeToString((user + ":" + password).getBytes(StandardCharsets.UTF_8));
    }

    private JsonNode send(HttpRequest.Builder request) {
        return answer(exchange(request));
    }

    private HttpResponse<byte[]> exchange(HttpRequest.Builder request) {
        if (client == null) {
            client =
                    HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
        }
        try {
            return client.send(request.build(), BodyHandlers.ofByteArray());
        } catch (IOException unreachable) {
            throw new CommandFailure(
                    ExitCodes.CANNOT_START,
                    "No answer from " + url + ". Start the server with bin/dwiguna serve, or give its --url.");
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
            throw new CommandFailure(ExitCodes.FAULT, "Interrupted.");
        }
    }

    private JsonNode answer(HttpResponse<byte[]> response) {
        int status = response.statusCode();
        if (!response.headers().firstValue("Content-Type").orElse("").contains("json")) {
            throw new CommandFailure(
                    ExitCodes.CANNOT_START, url + " answered " + status + ", and not as Dwiguna does. Check --url.");
        }
        JsonNode body = Documents.parse(response.body());
        if (status < 300) {
            return body;
        }
        String errors = body.path("errors")
                .valueStream()
                .map(error -> error.path("field").asText() + ": "
                        + error.path("message").asText())
                .collect(Collectors.joining("\n"));
        int exitCode = status >= 500
                ? ExitCodes.CANNOT_START
                : Set.of(401, 403, 429).contains(status) ? ExitCodes.NOT_ALLOWED : ExitCodes.REFUSED;
        throw new CommandFailure(exitCode, errors.isEmpty() ? url + " answered " + status + "." : errors);
    }

    /** The documents that are stored in versions, and where the API has them. */
    enum Catalog {
        PRODUCTS("product", "products", "definition", "definitions/validate", Definition.class),
        SETS("assumption set", "assumption-sets", "content", "definitions/validate-set", AssumptionSet.class);

        final String noun;
        final String route;
        final String document;
        final String validation;
        final Class<? extends Record> type;

        Catalog(String noun, String route, String document, String validation, Class<? extends Record> type) {
            this.noun = noun;
            this.route = route;
            this.document = document;
            this.validation = validation;
            this.type = type;
        }
    }

    /** The number of the latest version of each, by code. */
    Map<String, Latest> latestVersions(Catalog catalog) {
        Map<String, Latest> latest = new TreeMap<>();
        for (JsonNode product : get(catalog.route).path("items")) {
            int stored = 0;
            int standing = 0;
            for (JsonNode version : product.path("versions")) {
                int number = version.path("version").asInt();
                stored = Math.max(stored, number);
                standing = version.path("status").asText().equals("rejected") ? standing : Math.max(standing, number);
            }
            latest.put(product.path("code").asText(), new Latest(stored, standing));
        }
        return latest;
    }

    /** The number of a code's last version, and of its last that was not rejected; 0 where there is none. */
    record Latest(int stored, int standing) {}

    JsonNode document(Catalog catalog, String code, int version) {
        return get(catalog.route + "/" + code + "/versions/" + version + "/" + catalog.document);
    }
}

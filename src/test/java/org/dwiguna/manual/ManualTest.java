package org.dwiguna.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The manual's links lead somewhere, the index lists every page, and no setting is left out. */
class ManualTest {
    private static final Pattern SETTING = Pattern.compile("DWIGUNA_[A-Z_]+|(?<=name = \")dwiguna\\.[a-z.-]+");
    private static final Set<String> SET_BY_THE_COMMAND_LINE = Set.of("DWIGUNA_ADDRESS", "DWIGUNA_DEMO");
    private static final Pattern LINK = Pattern.compile("]\\((?!https?:)([^)#]*)(?:#([^)]+))?\\)");

    @ParameterizedTest
    @MethodSource("org.dwiguna.manual.Example#pages")
    void everyLinkLeadsToAFileAndAHeading(Path page) throws IOException {
        Matcher link = LINK.matcher(Files.readString(page));
        while (link.find()) {
            Path target = link.group(1).isEmpty() ? page : page.resolveSibling(link.group(1));
            assertThat(target).as("a link in %s", page).exists();
            if (link.group(2) != null) {
                assertThat(anchors(target))
                        .as("a link from %s to %s", page, target)
                        .contains(link.group(2));
            }
        }
    }

    @Test
    void theIndexListsEveryPage() throws IOException {
        Path docs = Path.of("docs");
        Path index = docs.resolve("README.md");
        assertThat(Files.readString(index))
                .contains(Example.pages().stream()
                        .filter(page -> page.startsWith(docs) && !page.equals(index))
                        .map(page -> "(" + docs.relativize(page) + ")")
                        .toList());
    }

    @Test
    void operationsListsEverySetting() throws IOException {
        Set<String> variables = new TreeSet<>();
        try (Stream<Path> files = Files.walk(Path.of("src/main/java"))) {
            for (Path source : files.filter(Files::isRegularFile).toList()) {
                SETTING.matcher(Files.readString(source))
                        .results()
                        .forEach(setting -> variables.add(
                                setting.group().toUpperCase(Locale.ROOT).replaceAll("[.-]", "_")));
            }
        }
        variables.removeAll(SET_BY_THE_COMMAND_LINE);
        assertThat(variables).contains("DWIGUNA_JDBC_URL", "DWIGUNA_LIMITS_QUEUE");
        assertThat(Files.readString(Path.of("docs/operations.md"))).contains(variables);
    }

    @Test
    void theUsageLineNamesEveryDrill() throws IOException {
        Matcher usage = Pattern.compile("Usage: bin/drill (\\S+)").matcher(Files.readString(Path.of("bin/drill")));
        assertThat(usage.find()).isTrue();
        try (Stream<Path> files = Files.list(Path.of("drills"))) {
            assertThat(files.map(file -> file.getFileName().toString())
                            .filter(name -> name.endsWith(".py"))
                            .map(name -> name.replace(".py", "")))
                    .containsExactlyInAnyOrder(usage.group(1).split("\\|"));
        }
    }

    private static List<String> anchors(Path page) throws IOException {
        return Files.readAllLines(page).stream()
                .filter(line -> line.startsWith("#"))
                .map(heading -> heading.replaceFirst("^#+ ", "")
                        .toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }
}

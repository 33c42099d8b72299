package org.dwiguna;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What must go into an archive or an image, and what must stay out. */
class PackagingTest {
    private static final Path PACKAGING = Path.of("packaging");

    @Test
    void theNoticesNameEveryLicenceTextAndNoOther() throws IOException {
        try (Stream<Path> files = Files.walk(PACKAGING.resolve("licenses"))) {
            List<Path> texts = files.filter(Files::isRegularFile).toList();
            assertThat(found("licenses/[\\w./-]+\\.txt", PACKAGING.resolve("notices.txt"))
                            .map(PACKAGING::resolve))
                    .hasSameElementsAs(texts);
        }
    }

    @Test
    void theBackupsThatTheManualMakesReachNeitherGitNorAnImage() throws IOException {
        List<String> backups = found("(?<= > )\\w+\\.\\w+", Path.of("docs", "guides", "back-up-and-restore.md"))
                .toList();
        assertThat(backups).hasSize(2);
        for (String ignores : List.of(".gitignore", ".dockerignore")) {
            List<String> globs = Files.readAllLines(Path.of(ignores)).stream()
                    .filter(line -> !line.startsWith("#"))
                    .map(line -> "glob:" + line.replaceAll("^(\\*\\*)?/|/$", ""))
                    .toList();
            for (String backup :
                    Stream.concat(backups.stream(), Stream.of("keys")).toList()) {
                assertThat(globs)
                        .as("%s in %s", backup, ignores)
                        .anyMatch(glob ->
                                PACKAGING.getFileSystem().getPathMatcher(glob).matches(Path.of(backup)));
            }
        }
    }

    private static Stream<String> found(String pattern, Path file) throws IOException {
        return Pattern.compile(pattern)
                .matcher(Files.readString(file))
                .results()
                .map(MatchResult::group);
    }
}

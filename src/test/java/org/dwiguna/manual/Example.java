package org.dwiguna.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dwiguna.calculation.Requests;

/**
 * A fenced block of the manual. docs/contributing.md explains what may follow its language.
 *
 * @param line where its fence stands
 * @param mark the rest of the fence's line, such as {@code not-run: needs Docker}
 */
record Example(Path page, int line, String language, String mark, String text) {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^( *)```(\\S*) *([^\\n]*)\\n(.*?)^ *```$");
    private static final String SAVED_AS = "file=";

    static List<Path> pages() {
        return Stream.concat(
                        Stream.of(Path.of("README.md"), Path.of("CHANGELOG.md")),
                        Stream.of("docs", "docs/guides", "docs/explanation", "docs/fields")
                                .flatMap(folder -> Requests.filesIn(folder).stream()))
                .filter(file -> file.toString().endsWith(".md"))
                .toList();
    }

    /** Leaves out diagrams, formulas and what says why it cannot be run. */
    static List<Example> toCheckIn(Path page) throws IOException {
        String whole = Files.readString(page);
        return BLOCK.matcher(whole)
                .results()
                .map(block -> new Example(
                        page,
                        (int) whole.substring(0, block.start()).lines().count() + 1,
                        block.group(2),
                        block.group(3),
                        block.group(4).indent(-block.group(1).length())))
                .filter(example -> !example.language.equals("text") && !example.mark.matches("not-run: \\S.*"))
                .toList();
    }

    /** The name under which the page's commands find it. */
    Optional<String> file() {
        return mark.startsWith(SAVED_AS) ? Optional.of(mark.substring(SAVED_AS.length())) : Optional.empty();
    }

    @Override
    public String toString() {
        return page + ":" + line;
    }
}

package org.dwiguna.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.evidence.Release;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds this code to the public types and members that each release recorded with {@code bin/record}. */
public class PublicTypesTest {
    private static final Path FOLDER = Path.of("src/test/resources/public-types");

    public interface Shelf {
        List<String> codes(int most);

        int size();

        @Internal
        default void unpromised() {}

        default List<Workings> workings() {
            return List.of();
        }
    }

    @Internal
    public interface Workings {}

    interface Hidden {}

    @BeforeAll
    static void recordIfAsked() throws IOException, ClassNotFoundException {
        Path file = FOLDER.resolve(Release.VERSION + ".txt");
        if ("record".equals(System.getProperty("compatibility")) && !Files.exists(file)) {
            Files.write(file, PublicTypes.record(Path.of("target/classes")));
        }
    }

    static List<Path> releases() throws IOException {
        try (Stream<Path> files = Files.list(FOLDER)) {
            return files.sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void everyReleasedTypeAndMemberRemains(Path release) throws IOException {
        List<String> recording = Files.readAllLines(release);

        assertThat(recording).contains("org.dwiguna.calculation.Calculator");
        assertThat(PublicTypes.breaks(recording)).isEmpty();
    }

    /** The next release freezes whatever is public and unmarked, so that must be a choice. */
    @Test
    void everyNewTypeIsMarkedInternalOrOfferedByTheManual() throws IOException, ClassNotFoundException {
        List<Class<?>> unmarked = PublicTypes.unmarked(Path.of("target/classes"));
        Set<String> released = new HashSet<>();
        for (Path release : releases()) {
            released.addAll(Files.readAllLines(release));
        }
        List<String> named = namedByTheManual();
        Set<Class<?>> offered = new HashSet<>();
        unmarked.stream().filter(type -> named.contains(type.getName())).forEach(type -> offer(type, offered));

        assertThat(unmarked)
                .map(Class::getName)
                .as("types that the manual may offer")
                .containsAll(named);
        assertThat(unmarked)
                .filteredOn(type -> !released.contains(type.getName()) && !offered.contains(type))
                .as("types to mark @Internal, or to offer in docs/contributing.md")
                .isEmpty();
    }

    private static List<String> namedByTheManual() throws IOException {
        return Files.readAllLines(Path.of("docs/contributing.md")).stream()
                .dropWhile(line -> !line.equals("## Java types for other programs"))
                .skip(1)
                .takeWhile(line -> !line.startsWith("## "))
                .filter(line -> line.startsWith("| `"))
                .map(line -> line.replace("`", "").split(" *\\| *", -1))
                .flatMap(cells -> Stream.of(cells[2].split(", ")).map(name -> "org.dwiguna." + cells[1] + "." + name))
                .toList();
    }

    /** With a type come those nested in it, and those that its fields hold. */
    private static void offer(Class<?> type, Set<Class<?>> offered) {
        if (offered.add(type)) {
            Stream.of(type.getClasses()).forEach(nested -> offer(nested, offered));
            if (type.isRecord()) {
                Stream.of(type.getRecordComponents())
                        .flatMap(field -> PublicTypes.classesIn(field.getGenericType()))
                        .forEach(held -> offer(held, offered));
            }
        }
    }

    @Test
    void noticesWhatHasGoneOrChangedAndWhatImplementersMustAdd() {
        String shelf = Shelf.class.getName();

        assertThat(PublicTypes.breaks(PublicTypes.record(Shelf.class))).isEmpty();
        assertThat(PublicTypes.breaks(List.of(
                        "org.dwiguna.Gone",
                        Hidden.class.getName(),
                        shelf,
                        "  open",
                        "  size(): int",
                        "  implementers write size(): int",
                        "  codes(int): List<Integer>")))
                .containsExactly(
                        "org.dwiguna.Gone: is gone",
                        Hidden.class.getName() + ": is no longer public",
                        shelf + ": lost codes(int): List<Integer>",
                        shelf + ": now implementers write codes(int): List<String>");
    }

    @Test
    void recordsNothingInternal() throws IOException, ClassNotFoundException {
        assertThat(PublicTypes.record(Path.of("target/test-classes")))
                .contains(Shelf.class.getName())
                .doesNotContain(Workings.class.getName(), Hidden.class.getName(), "  unpromised(): void")
                .noneMatch(line -> line.startsWith("  workings()"));
    }
}

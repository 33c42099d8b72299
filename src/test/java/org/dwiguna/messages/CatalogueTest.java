package org.dwiguna.messages;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaCodeUnit;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dwiguna.documents.Documents;
import org.dwiguna.engine.input.Coded;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Messages;
import org.dwiguna.engine.input.Problems;
import org.junit.jupiter.api.Test;

/** Holds the source to docs/messages.md: every message has a code, and a code means one thing. */
class CatalogueTest {
    static final Catalogue PRODUCT = Catalogue.ofProduct();
    private static final JavaClasses CODE = new ClassFileImporter().importPath("target/classes");
    private static final Path LISTED = Path.of("docs/messages.json");

    /** The code that still gives plain text. Take a name out when its messages have codes, and add none. */
    private static final Pattern STILL_PLAIN = Pattern.compile("org\\.dwiguna\\.(jobs\\.Jobs)\\b");

    @Test
    void everyMessageIsWellFormedAndNoCodeHasTwoMeanings() {
        assertThat(PRODUCT.faults).isEmpty();
        assertThat(PRODUCT.templates).containsKeys("list.too-long", "finding.gap", Message.PLAIN);
    }

    @Test
    void theListOfCodesIsComplete() throws IOException {
        String today = PRODUCT.templates.entrySet().stream()
                .map(entry -> "  " + Documents.toJson(entry.getKey()) + ": " + Documents.toJson(entry.getValue()))
                .collect(Collectors.joining(",\n", "{\n", "\n}\n"));
        Files.writeString(Path.of("target/messages.json"), today);

        List<String> listed = Files.readAllLines(LISTED);
        assertThat(Stream.concat(
                        today.lines().filter(line -> !listed.contains(line)).map(line -> "new: " + line),
                        listed.stream().filter(line -> !today.contains(line)).map(line -> "gone: " + line)))
                .as("If no released code is lost, run: cp target/messages.json docs/")
                .isEmpty();
    }

    @Test
    void noScreenTellsItsUserToCallARoute() throws IOException {
        Pattern route = Pattern.compile("/api/|/q/|\\?\\w+=|\\broutes?\\b|\\b(GET|POST|PUT|PATCH|DELETE) ");
        Map<String, String> onScreen = onScreen();

        assertThat(PRODUCT.templates.keySet())
                .filteredOn(code -> route.matcher(onScreen.getOrDefault(code, PRODUCT.templates.get(code)))
                        .find())
                .isEmpty();
    }

    /** The web app's own English for some codes. */
    static Map<String, String> onScreen() throws IOException {
        return Pattern.compile("\"([a-z.-]+\\.[a-z-]+)\":\\s+\"(.*?)\"")
                .matcher(Files.readString(Path.of("ui/src/format/messages.ts")).split("const DECLINED", 2)[0])
                .results()
                .collect(Collectors.toMap(entry -> entry.group(1), entry -> entry.group(2)));
    }

    @Test
    void plainTextIsGivenNowhereThatAMessageCouldBe() {
        assertThat(uncodedCalls(CODE))
                .filteredOn(call -> !STILL_PLAIN
                        .matcher(call.split(" calls | references ", 2)[0])
                        .find())
                .isEmpty();
    }

    @Test
    void everyListOfWarningsIsWrittenWithItsCodes() {
        assertThat(CODE.stream()
                        .filter(type -> type.isRecord()
                                && !STILL_PLAIN.matcher(type.getName()).find())
                        .flatMap(type -> Stream.of(type.reflect().getRecordComponents()))
                        .filter(field -> Set.of("warnings", "notes").contains(field.getName()))
                        .filter(field ->
                                field.getGenericType().getTypeName().equals("java.util.List<java.lang.String>"))
                        .filter(field -> !field.isAnnotationPresent(Coded.class))
                        .map(RecordComponent::getDeclaringRecord))
                .isEmpty();
    }

    @Test
    void eachKindOfSlipIsFound() {
        Catalogue slips = new Catalogue(Map.of(
                "Slips.java",
                """
                class Slips {{
                    Message.of("one", "is {size}", 1);
                    Message.of("one", "was {size}", 1);
                    Message.of("few", "from {min} to {max}", 1);
                    Message.of("built", "is " + size);
                    Message.of("styled", "is {size:big}", 1);
                    Message.of("named", "give sumAssured");
                    Message.of("chosen", "the {part}", first ? "term ends" : part);
                    warnings.add("The fund runs out.");
                }}""",
                "slips.drl",
                "rule \"r\"\nwhen\nthen\ninsert(draft.saying(\"No row\", a, b, c));\nend\n"));

        assertThat(slips.faults).hasSize(8);
        assertThat(uncodedCalls(new ClassFileImporter().importClasses(Slip.class, Problems.class, Messages.class)))
                .hasSize(2);
    }

    static final class Slip {
        void check(Problems problems, Messages warnings) {
            problems.add("age", "is too high");
            problems.add("age", Message.plain(toString()));
            warnings.add(toString());
        }
    }

    /** Calls of a method that has a twin for a message. Only the released forms for plain text may call each other. */
    private static List<String> uncodedCalls(JavaClasses classes) {
        List<String> found = new ArrayList<>();
        classes.forEach(type -> type.getCodeUnitAccessesFromSelf().forEach(call -> {
            boolean plainWarning = call.getTargetOwner().isEquivalentTo(Messages.class)
                    && call.getTarget().getFullName().endsWith(".add(java.lang.Object)");
            boolean plain = call.getTarget()
                    .resolveMember()
                    .filter(CatalogueTest::hasCodedTwin)
                    .isPresent();
            if ((plain || plainWarning)
                    && !hasCodedTwin(call.getOrigin())
                    && !call.getOriginOwner().equals(call.getTargetOwner())) {
                found.add(call.getDescription());
            }
        }));
        return found;
    }

    private static boolean hasCodedTwin(JavaCodeUnit unit) {
        if (unit.getName().equals("sumAssured")) {
            // Its string is the id of a row.
            return false;
        }
        List<JavaClass> own = unit.getRawParameterTypes();
        return unit.getOwner().getCodeUnits().stream()
                .filter(other -> other.getName().equals(unit.getName()))
                .map(JavaCodeUnit::getRawParameterTypes)
                .anyMatch(other -> other.size() == own.size()
                        && !other.equals(own)
                        && IntStream.range(0, own.size())
                                .allMatch(place -> other.get(place).equals(own.get(place))
                                        || (own.get(place).isEquivalentTo(String.class)
                                                && other.get(place).isEquivalentTo(Message.class))));
    }
}

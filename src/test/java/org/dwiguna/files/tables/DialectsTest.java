package org.dwiguna.files.tables;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.files.Samples;
import org.dwiguna.files.cells.Corrections;

/** Writes random tables in random dialects, and expects every rate back to the last bit. */
class DialectsTest {
    @Property(tries = 200, seed = "8")
    void anyDialectGivesBackTheTable(@ForAll long seed) {
        Random random = new Random(seed);
        int fromAge = random.nextInt(40);
        List<List<BigDecimal>> tables = Stream.generate(() -> table(fromAge, random))
                .limit(1 + random.nextInt(2))
                .toList();
        int format = random.nextInt(12);
        List<List<String>> rows = rows(fromAge, tables, random);
        byte[] file = format > 1
                ? text(rows, random)
                : Samples.bytes(Samples.sheet(format == 0 ? new XSSFWorkbook() : new HSSFWorkbook(), "Sheet1", rows));

        List<FoundTable> read = MortalityFile.read(file, Corrections.NONE).tables();

        assertThat(read).extracting(FoundTable::fromAge).containsOnly(fromAge);
        assertThat(read)
                .extracting(FoundTable::rates)
                .containsExactlyElementsOf(tables.stream()
                        .map(table ->
                                table.stream().map(BigDecimal::doubleValue).toList())
                        .toList());
    }

    @Property(tries = 300, seed = "8")
    void aDamagedFileIsReadOrRefusedAndNeverAFault(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] file = text(rows(90, List.of(table(90, random)), random), random);
        for (int damage = random.nextInt(12); damage >= 0; damage--) {
            file[random.nextInt(file.length)] = (byte) ",;\n\"0 -x.".charAt(random.nextInt(9));
        }
        try {
            assertThat(MortalityFile.read(file, Corrections.NONE).tables())
                    .allSatisfy(table -> assertThat(table.rates())
                            .allMatch(rate -> rate >= 0 && rate <= 1)
                            .endsWith(1.0));
        } catch (Refusal refusal) {
            assertThat(refusal.problems()).isNotEmpty();
        }
    }

    /** Makeham's shape to seven places, closed at age 105. */
    private static List<BigDecimal> table(int fromAge, Random random) {
        double level = 0.6 + random.nextDouble();
        return IntStream.rangeClosed(fromAge, 105)
                .mapToObj(age -> age == 105 ? 10_000_000 : Math.round(level * (5000 + 300 * StrictMath.pow(1.09, age))))
                .map(units -> BigDecimal.valueOf(units, 7))
                .toList();
    }

    private static List<List<String>> rows(int fromAge, List<List<BigDecimal>> tables, Random random) {
        int digits = pick(random, 0, 2, 3);
        String sign = digits == 0 ? "" : digits == 2 ? "%" : "\u2030";
        boolean signInCells = random.nextBoolean();
        char mark = pick(random, '.', ',');
        boolean numbered = random.nextBoolean();
        List<String> sexes = pick(
                random,
                List.of("Male", "Female"),
                List.of(" LAKI-LAKI ", "perempuan"),
                List.of("qx pria", "qx wanita"));

        List<String> headings = new ArrayList<>(List.of(pick(random, "age", " USIA ", "Umur (x)", "x", "\u00c2ge")));
        sexes.subList(0, tables.size()).forEach(sex -> headings.add(signInCells ? sex : sex + " " + sign));
        headings.add(numbered ? "No" : "Remark");
        List<List<String>> rows = new ArrayList<>();
        for (int index = 0; index < tables.get(0).size(); index++) {
            List<String> row = new ArrayList<>(List.of(Integer.toString(fromAge + index)));
            for (List<BigDecimal> table : tables) {
                row.add(table.get(index).movePointRight(digits).toPlainString().replace('.', mark)
                        + (signInCells ? sign : ""));
            }
            row.add(numbered ? Integer.toString(index + 1) : pick(random, "", "smoothed; see note, p. 3"));
            rows.add(row);
        }
        if (random.nextInt(4) == 0) {
            Collections.reverse(rows);
        }
        rows.add(random.nextInt(rows.size()), List.of());
        rows.add(0, headings);
        if (random.nextBoolean()) {
            rows.addAll(0, List.of(List.of("Tabel contoh, edisi 2030"), List.of()));
        }
        if (random.nextBoolean()) {
            rows.addAll(List.of(List.of(), List.of("Catatan: bunga 5%")));
        }
        return rows;
    }

    private static byte[] text(List<List<String>> rows, Random random) {
        String separator = pick(random, ",", ";", "\t");
        boolean quoteAll = random.nextBoolean();
        String text = rows.stream()
                .map(row -> row.stream()
                        .map(cell -> quoteAll || cell.contains(separator) ? '"' + cell + '"' : cell)
                        .collect(Collectors.joining(separator)))
                .collect(Collectors.joining(pick(random, "\n", "\r\n", "\r")));
        String encoding = pick(random, "UTF-8", "UTF-16LE", "UTF-16BE", "windows-1252");
        return ((encoding.startsWith("UTF") && random.nextBoolean() ? "\uFEFF" : "") + text)
                .getBytes(Charset.forName(encoding));
    }

    @SafeVarargs
    private static <T> T pick(Random random, T... choices) {
        return choices[random.nextInt(choices.length)];
    }
}

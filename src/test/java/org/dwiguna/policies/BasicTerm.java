package org.dwiguna.policies;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dwiguna.documents.Documents;

/**
 * The model BasicTerm_ME of lifelib (MIT licence, lifelib Developers) as a definition and a list.
 *
 * @param mortality by attained age from {@code firstAge}, and then completed years up to 5
 * @param monthlyRates for each 1 of sum assured, by entry age from {@code firstEntryAge} and then by {@code terms}
 * @param points the model points, as CSV
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared or hashed.
public record BasicTerm(
        int firstAge,
        double[][] mortality,
        int firstEntryAge,
        List<Integer> terms,
        double[][] monthlyRates,
        double[] spot,
        String points) {
    private static final String DEFINITION = """
            period: month
            definition:
              code: BASIC-TERM
              name: Level term
              currency: USD
              kind: traditional
              step: monthly
              claims: start-of-step
              deathsWithinYear: constant-force
              term: { offered: %s }
              mortality: [{ fromAge: %d, rates: %s, select: { fromAge: %d, rates: %s } }]
              premiumRates: [{ per: 1, fromAge: %d, terms: %s, rates: %s }]
              rounding: [{ of: instalment, to: 0.01 }]
              benefits: [{ event: death, pays: { sumAssured: 1 } }]
              expenses:
                - { timing: issue, perPolicy: 300 }
                - { perPolicy: 60 }
                - { years: 1, ofPremium: 1 }
              bases:
                profit:
                  interest: { model: spot, rates: %s }
                  expenseInflation: 0.01
                  inflationClock: projection
                  reserves: none
                  lapses:
                    - { years: 1, rate: 0.10 }
                    - { years: 2, rate: 0.08 }
                    - { years: 3, rate: 0.06 }
                    - { years: 4, rate: 0.04 }
                    - { years: 5+, rate: 0.02 }
            """;

    /** From model_points.csv, mortality.csv, premium_rates.csv and discount_rates.csv. */
    public static BasicTerm read(Path folder) throws IOException {
        double[][] premiums = numbers(folder.resolve("premium_rates.csv"));
        double[][] mortality = numbers(folder.resolve("mortality.csv"));
        List<Integer> ages = distinct(premiums, 0);
        List<Integer> terms = distinct(premiums, 1);
        if (premiums.length != (ages.get(ages.size() - 1) - ages.get(0) + 1) * terms.size()) {
            throw new IOException("premium_rates.csv needs one row for each entry age and term");
        }
        double[][] rates = new double[ages.size()][terms.size()];
        for (double[] row : premiums) {
            rates[(int) row[0] - ages.get(0)][terms.indexOf((int) row[1])] = row[2];
        }
        return new BasicTerm(
                (int) mortality[0][0],
                Arrays.stream(mortality)
                        .map(row -> Arrays.copyOfRange(row, 1, 7))
                        .toArray(double[][]::new),
                ages.get(0),
                terms,
                rates,
                Arrays.stream(numbers(folder.resolve("discount_rates.csv")))
                        .mapToDouble(row -> row[1])
                        .toArray(),
                Files.readString(folder.resolve("model_points.csv")));
    }

    /** Made-up rates, and model points with the same ranges of age, term, amount and duration. */
    public static BasicTerm generated(int policies) {
        List<Integer> terms = List.of(10, 15, 20);
        double[][] mortality = new double[103][6];
        double[][] rates = new double[40][terms.size()];
        for (int age = 0; age < mortality.length; age++) {
            for (int year = 0; year < 6; year++) {
                mortality[age][year] = Math.min(1, (2e-4 + 3e-5 * StrictMath.pow(1.09, age)) * (1 + 0.1 * year));
            }
        }
        for (int age = 0; age < rates.length; age++) {
            for (int term = 0; term < terms.size(); term++) {
                rates[age][term] = 1.6 * mortality[age + 2 + terms.get(term) / 2][5] / 12;
            }
        }
        Random random = new Random(1);
        StringBuilder points =
                new StringBuilder("policy_id,age_at_entry,sex,policy_term,policy_count,sum_assured,duration_mth\n");
        for (int id = 1; id <= policies; id++) {
            int term = terms.get(random.nextInt(3));
            points.append("%d,%d,%s,%d,%d,%d,%d\n"
                    .formatted(
                            id,
                            20 + random.nextInt(40),
                            random.nextBoolean() ? "M" : "F",
                            term,
                            random.nextInt(101),
                            1000 * (10 + random.nextInt(991)),
                            random.nextInt(12 * term + 37) - 36));
        }
        return new BasicTerm(
                18,
                mortality,
                20,
                terms,
                rates,
                IntStream.range(0, 40)
                        .mapToDouble(year -> 0.03 * year / (year + 8))
                        .toArray(),
                points.toString());
    }

    /** The rows of a CSV file of numbers, after its headings. */
    public static double[][] numbers(Path file) throws IOException {
        return Files.readAllLines(file).stream()
                .skip(1)
                .filter(line -> !line.isBlank())
                .map(line -> Arrays.stream(line.split(","))
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .toArray(double[][]::new);
    }

    private static List<Integer> distinct(double[][] rows, int column) {
        return Arrays.stream(rows)
                .map(row -> (int) row[column])
                .distinct()
                .sorted()
                .toList();
    }

    /** The model points, with the monthly premiums that the model takes for granted. */
    public String list() {
        return points.lines()
                .filter(line -> !line.isBlank())
                .collect(Collectors.joining(",12\n", "", ",12"))
                .replaceFirst(",12\n", ",frequency\n");
    }

    public ObjectNode request() {
        double[][] select = new double[mortality.length - 5][5];
        for (int age = 0; age < select.length; age++) {
            for (int year = 0; year < 5; year++) {
                select[age][year] = mortality[age + year][year];
            }
        }
        return Lists.request(DEFINITION.formatted(
                terms,
                firstAge,
                Documents.toJson(
                        Arrays.stream(mortality).mapToDouble(row -> row[5]).toArray()),
                firstAge,
                Documents.toJson(select),
                firstEntryAge,
                terms,
                Documents.toJson(Arrays.stream(monthlyRates)
                        .map(row -> Arrays.stream(row).map(rate -> 12 * rate).toArray())
                        .toList()),
                Documents.toJson(spot)));
    }

    /** A model point's net present value by a plain loop over its months, which shares nothing with the engine. */
    public double byHand(Holding point) {
        int age = point.policy().age();
        int term = point.policy().term();
        double sumAssured = point.policy().sumAssured();
        double premium = Math.rint(100 * sumAssured * monthlyRates[age - firstEntryAge][terms.indexOf(term)]) / 100;
        double lives = point.count();
        double value = 0;
        for (int month = Math.max(0, point.durationMonths()); month < 12 * term; month++) {
            int t = month - point.durationMonths();
            int year = month / 12;
            double deaths = lives * (1 - Math.pow(1 - mortality[age + year - firstAge][Math.min(year, 5)], 1.0 / 12));
            double each = (year == 0 ? 0 : premium) - (month == 0 ? 300 : 0) - 5 * Math.pow(1.01, t / 12.0);
            value += (lives * each - deaths * sumAssured) * Math.pow(1 + spot[t / 12], -t / 12.0);
            lives = (lives - deaths) * Math.pow(1 - Math.max(0.10 - 0.02 * year, 0.02), 1.0 / 12);
        }
        return value;
    }
}

package org.dwiguna.policies;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Made-up policies of the example products, for the demonstration and for benchmarks. */
public final class SampleList {
    public static final String HEADINGS = "id,product,age,sex,smoker,sumAssured,premium,durationMonths,fund,region\n";

    /** One that is listed twice is twice as likely. */
    public static final List<String> PRODUCTS = List.of("TERM-40", "TERM-40", "WHOLE-LIFE", "SAVER-LINK");

    private static final List<String> REGIONS = List.of("Java", "Java", "Sumatra", "Sulawesi", "Bali");

    private SampleList() {}

    /** As CSV. */
    public static String of(int rows) {
        return IntStream.rangeClosed(1, rows).mapToObj(SampleList::row).collect(Collectors.joining("", HEADINGS, ""));
    }

    /** A line that follows from its number alone. */
    public static String row(int number) {
        Random random = new Random(number * 0x9E3779B97F4A7C15L);
        String product = PRODUCTS.get(random.nextInt(1000) % PRODUCTS.size());
        boolean linked = product.equals("SAVER-LINK");
        long premium = 1_000_000L * (10 + random.nextInt(30));
        int years = random.nextInt(14) - 2;
        return String.join(
                        ",",
                        "P" + number,
                        product,
                        Integer.toString(20 + random.nextInt(26)),
                        random.nextBoolean() ? "male" : "female",
                        random.nextInt(5) == 0 ? "yes" : "no",
                        Long.toString(10_000_000L * (10 + random.nextInt(41))),
                        linked ? Long.toString(premium) : "",
                        Integer.toString(12 * years),
                        linked && years > 0 ? Long.toString(premium * years * (50 + random.nextInt(40)) / 100) : "",
                        REGIONS.get(random.nextInt(REGIONS.size())))
                + "\n";
    }
}

package org.dwiguna.bench;

import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The unit links of W2. bench/shared_scenarios.py has the same plan and policies. */
final class MonthlyLinks {
    static final int MONTHS = 480;
    static final String DEFINITION = """
            code: MONTHLY-LINK
            name: Monthly link
            currency: IDR
            kind: unit-linked
            step: monthly
            term: { years: 40 }
            mortality: [{ law: gompertz, b: 0.00005, c: 1.09 }]
            allocation: [{ premium: regular, years: 1-2, rate: 0.6 }, { premium: regular, years: 3+, rate: 0.95 }]
            charges: [{ ofFund: 0.015 }, { perPolicy: 360000 }, { costOfInsurance: 1.2 }]
            benefits: [{ event: death, pays: { fund: 1 }, atLeast: { sumAssured: 1 } }]
            expenses: [{ perPolicy: 240000 }]
            bases:
              profit:
                interest: 0.06
                riskDiscount: 0.1
                fundReturn: { model: lognormal, mu: 0.05, sigma: 0.18 }
                lapses: [{ rate: 0.05 }]
            """;

    private MonthlyLinks() {}

    static String list(int rows) {
        return IntStream.range(0, rows)
                .mapToObj(row -> "%d,%d,%d,12\n"
                        .formatted(
                                20 + row % 31, 100_000_000 + 5_000_000 * (row % 41), 6_000_000 + 240_000 * (row % 53)))
                .collect(Collectors.joining("", "age,sumAssured,premium,frequency\n", ""));
    }
}

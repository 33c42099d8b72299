package org.dwiguna.engine.pricing;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Random;
import org.dwiguna.engine.product.PlacedRow;
import org.dwiguna.engine.product.RoundingRow;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RoundingTest {
    @ParameterizedTest
    @CsvSource({"NEAREST,HALF_UP", "UP,CEILING", "DOWN,FLOOR"})
    void isThatOfDecimalArithmeticOnTiesAndOffThem(RoundingRow.Direction direction, RoundingMode mode) {
        Random random = new Random(1);
        for (String text : List.of("0.01", "0.05", "1", "250", "1000")) {
            BigDecimal unit = new BigDecimal(text);
            var row = new RoundingRow(null, null, RoundingRow.Point.PREMIUM, unit.doubleValue(), direction);
            Rounding rounding = Rounding.at(RoundingRow.Point.PREMIUM, List.of(new PlacedRow<>("rounding", 0, row)));
            for (int trial = 0; trial < 5000; trial++) {
                BigDecimal amount = BigDecimal.valueOf(random.nextLong(1_000_000_000_000L), random.nextInt(5));
                BigDecimal twelve = amount.divide(unit, 0, mode).multiply(unit).multiply(BigDecimal.valueOf(12));
                assertThat(rounding.times(12, amount.doubleValue())).isEqualTo(twelve.doubleValue());
            }
        }
    }
}

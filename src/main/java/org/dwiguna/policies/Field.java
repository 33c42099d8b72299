package org.dwiguna.policies;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.dwiguna.engine.input.Wording;
import org.dwiguna.engine.product.Life;
import org.jspecify.annotations.Nullable;

/** The columns of a list that have a meaning of their own. Any other column is a label. */
public enum Field {
    ID("id", Holding::id),
    PRODUCT("product", Holding::product),
    VERSION("version", Holding::version),
    COUNT("count", Holding::count),
    AGE("age", row -> row.policy().age()),
    SEX("sex", row -> row.policy().life().sex()),
    SMOKER("smoker", row -> Boolean.TRUE.equals(row.policy().life().smoker())),
    SUM_ASSURED("sumAssured", row -> row.policy().sumAssured()),
    PREMIUM("premium", row -> row.policy().premium()),
    TOP_UP("topUp", row -> row.policy().topUp()),
    FREQUENCY("frequency", row -> row.policy().instalments()),
    TERM("term", row -> row.policy().term()),
    PREMIUM_TERM("premiumTerm", row -> row.policy().premiumTerm()),
    ISSUE_DATE("issueDate", row -> row.policy().issueDate()),
    DURATION_MONTHS("durationMonths", Holding::durationMonths),
    FUND("fund", Holding::fund),
    SECOND_AGE("secondLife.age", row -> second(row, Life::age)),
    SECOND_SEX("secondLife.sex", row -> second(row, Life::sex)),
    SECOND_SMOKER("secondLife.smoker", row -> second(row, Life::smoker));

    public static final List<Field> ALL = List.of(values());

    private final String column;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Function<Holding, @Nullable Object> value;

    Field(String column, Function<Holding, @Nullable Object> value) {
        this.column = column;

        this.value = value;
    }

    /** The field that has this name, as a stored list or a request writes it. */
    public static Optional<Field> named(String column) {
        return ALL.stream().filter(field -> field.column.equals(column)).findFirst();
    }

    public String column() {
        return column;
    }

    /** Empty where the row has no value. */
    String text(Holding row) {
        Object held = value.apply(row);
        return held instanceof Double number
                ? Wording.number(number)
                : held instanceof Enum<?> constant ? Wording.of(constant) : Objects.toString(held, "");
    }

    private static @Nullable Object second(Holding row, Function<Life, @Nullable Object> part) {
        Life life = row.policy().secondLife();
        return life == null ? null : part.apply(life);
    }
}

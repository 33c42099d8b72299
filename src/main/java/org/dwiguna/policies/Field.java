package org.dwiguna.policies;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.dwiguna.engine.input.Wording;
import org.dwiguna.engine.product.Life;
import org.dwiguna.files.cells.Words;
import org.jspecify.annotations.Nullable;

/** The columns of a list that have a meaning of their own. Any other column is a label. */
public enum Field {
    ID("id", "id|policy id|policy|policy no|policy number|point id|no polis|nomor polis", Holding::id),
    PRODUCT("product", "product|product code|plan|produk|kode produk", Holding::product),
    VERSION("version", "version|product version|versi", Holding::version),
    COUNT("count", "count|weight|policy count|policies|jumlah polis|bobot", Holding::count),
    AGE(
            "age",
            "age|issue age|entry age|age at entry|age at issue|usia|usia masuk",
            row -> row.policy().age()),
    SEX("sex", "sex|gender|jenis kelamin", row -> row.policy().life().sex()),
    SMOKER(
            "smoker",
            "smoker|perokok",
            row -> Boolean.TRUE.equals(row.policy().life().smoker())),
    SUM_ASSURED(
            "sumAssured",
            "sum ?assured|sum insured|face amount|uang pertanggungan",
            row -> row.policy().sumAssured()),
    PREMIUM(
            "premium",
            "premium|annual premium|yearly premium|premi|premi tahunan",
            row -> row.policy().premium()),
    TOP_UP("topUp", "top ?up", row -> row.policy().topUp()),
    FREQUENCY(
            "frequency",
            "frequency|premium frequency|frekuensi",
            row -> row.policy().instalments()),
    TERM("term", "term|policy term|masa pertanggungan", row -> row.policy().term()),
    PREMIUM_TERM(
            "premiumTerm",
            "premium ?term|masa pembayaran premi",
            row -> row.policy().premiumTerm()),
    ISSUE_DATE(
            "issueDate",
            "issue ?date|date of issue|tanggal terbit",
            row -> row.policy().issueDate()),
    DURATION_MONTHS("durationMonths", "duration ?months|duration mth|months in force", Holding::durationMonths),
    FUND("fund", "fund|current fund|fund value|account value|nilai dana", Holding::fund),
    SECOND_AGE("secondLife.age", "second ?life age", row -> second(row, Life::age)),
    SECOND_SEX("secondLife.sex", "second ?life sex", row -> second(row, Life::sex)),
    SECOND_SMOKER("secondLife.smoker", "second ?life smoker", row -> second(row, Life::smoker));

    public static final List<Field> ALL = List.of(values());

    private final String column;
    private final String headings;

    @SuppressWarnings("ImmutableEnumChecker")
    private final Function<Holding, @Nullable Object> value;

    Field(String column, String headings, Function<Holding, @Nullable Object> value) {
        this.column = column;
        this.headings = headings;
        this.value = value;
    }

    /** The field that has this name, as a stored list or a request writes it. */
    public static Optional<Field> named(String column) {
        return ALL.stream().filter(field -> field.column.equals(column)).findFirst();
    }

    /** The field that a file's heading stands for. */
    public static Optional<Field> headed(String heading) {
        return ALL.stream()
                .filter(field -> new Words(field.headings).match(heading))
                .findFirst();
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

package org.dwiguna.export.live;

import static org.dwiguna.export.live.Formulas.ONE;
import static org.dwiguna.export.live.Formulas.ZERO;
import static org.dwiguna.export.live.Formulas.sum;
import static org.dwiguna.export.live.Formulas.times;

import java.util.List;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.Policy;
import org.jspecify.annotations.Nullable;

/**
 * The columns of what the customer pays.
 *
 * @param yearly the name of the yearly premium
 * @param due 1 in a year when the premium is paid
 */
record Premiums(String yearly, String due, String regular, String topUp, String paid) {
    static Premiums of(Book book, Grid grid, String yearly) {
        Contract contract = book.contract();
        Policy policy = contract.policy();
        String due = grid.yearly("due", "Premium due", Format.WHOLE, year -> contract.isPayingYear(year) ? ONE : ZERO);
        String regular = grid.yearly("regular", "Premium", Format.MONEY, year -> times(yearly, due));
        String withEach = policy.regularTopUp() == 0
                ? ZERO
                : book.input(Book.POLICY, "Top-up with each premium", "topUp", Format.MONEY, policy.regularTopUp());
        String topUp = grid.yearly(
                "topUp",
                "Top-up",
                Format.MONEY,
                year -> sum(times(withEach, due), movement(book, "topUps", policy.topUps(), year)));
        String paid = grid.fromIssue(
                "paid", "Premiums paid to date", Format.MONEY, t -> t == 0 ? ZERO : sum(regular, topUp, "{paid<}"));
        return new Premiums(yearly, due, regular, topUp, paid);
    }

    static String movement(Book book, String field, @Nullable List<Policy.Movement> movements, int year) {
        return movements == null
                ? ZERO
                : book.yearlyInput(
                        field,
                        Headings.inWords(field),
                        Format.MONEY,
                        t -> t == 0 ? null : (Double) Policy.Movement.total(movements, t),
                        year);
    }

    String total() {
        return sum(regular, topUp);
    }
}

package org.dwiguna.export.live;

import static org.dwiguna.export.live.FormulaText.ZERO;

import java.util.function.IntFunction;
import org.dwiguna.engine.product.BenefitRow;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.Multiples;
import org.dwiguna.engine.product.Purpose;
import org.dwiguna.engine.reserving.GuaranteedValues;
import org.jspecify.annotations.Nullable;

/** The projections that share one premium: the final one, or a trial. */
final class Sheets {
    private final Book book;
    private final Contract contract;
    private final String premium;
    private final String suffix;
    private final boolean trial;
    private @Nullable IntFunction<String> surrenderReserves;

    /** {@code suffix} keeps the names of these sheets apart from those at another premium. */
    Sheets(Book book, String premium, String suffix, boolean trial) {
        this(book, book.contract(), premium, suffix, trial);
    }

    private Sheets(Book book, Contract contract, String premium, String suffix, boolean trial) {
        this.book = book;
        this.contract = contract;
        this.premium = premium;
        this.suffix = suffix;
        this.trial = trial;
    }

    Book book() {
        return book;
    }

    Contract contract() {
        return contract;
    }

    /** The same policy with no bonus, and no benefit that is not guaranteed. */
    Sheets guaranteedOnly() {
        return new Sheets(book, GuaranteedValues.only(contract), premium, suffix + " without bonus", trial);
    }

    /** The same policy with no reinsurance; null when it has none already. */
    @Nullable
    Sheets withoutTreaties() {
        Contract gross = contract.withoutTreaties();
        return gross == null ? null : new Sheets(book, gross, premium, suffix + " gross", trial);
    }

    String premium() {
        return premium;
    }

    Grid add(String title, String note) {
        return book.sheet(title + suffix, note, trial);
    }

    ProjectionSheet on(Purpose purpose) {
        return new ProjectionSheet(this, purpose, ProjectionSheet.Mode.AS_WRITTEN);
    }

    /** By t, the reserve that a surrender value is a multiple of. Its sheet is added only if a row uses it. */
    IntFunction<String> surrenderReserves() {
        if (surrenderReserves == null) {
            if (usesReserve(book)) {
                ProjectionSheet kept = new ProjectionSheet(
                        this, GuaranteedValues.basisOf(contract.definition()), ProjectionSheet.Mode.WITHOUT_LAPSES);
                String reserves = kept.figures.states().isEmpty()
                        ? Reserves.of(book, kept).held()
                        : Reserves.byState(book, kept).get(0);
                surrenderReserves = t -> "MAX(0," + kept.grid.at(reserves, t) + ")";
            } else {
                surrenderReserves = t -> ZERO;
            }
        }
        return surrenderReserves;
    }

    static boolean usesReserve(Book book) {
        return book.rows("benefits", BenefitRow.class).stream()
                .anyMatch(placed -> placed.row().event() == BenefitRow.Event.SURRENDER
                        && placed.row().uses(Multiples::reserve));
    }
}

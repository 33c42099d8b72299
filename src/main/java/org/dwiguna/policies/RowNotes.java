package org.dwiguna.policies;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.dwiguna.engine.input.Argument;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.portfolio.Outlook;
import org.dwiguna.engine.product.Attribute;
import org.dwiguna.engine.product.Basis;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.PlacedRow;
import org.dwiguna.engine.product.Policy;
import org.dwiguna.engine.product.Purpose;
import org.dwiguna.engine.product.ReinsuranceRow;
import org.dwiguna.engine.product.Terms;
import org.dwiguna.engine.projection.Projection;
import org.dwiguna.engine.reserving.Schedules;
import org.dwiguna.engine.warnings.TermWarnings;
import org.jspecify.annotations.Nullable;

/** Counts the rows for which a run assumed what the list did not say, so that its result can say so. */
final class RowNotes {
    private static final String ATTRIBUTE = "attribute ";

    /** A chunk's counts are stored under these names. */
    enum Note {
        NO_DEATH_BENEFIT,
        NO_SURRENDER_VALUE,
        NO_INSURANCE_CHARGE,
        NO_LAPSE_RATE,
        FREE_TARIFF,
        CLOSING_RATE,
        UNEVEN_MONTHS,
        UNDATED,
        ISSUED_LATER,
        DURATION_DIFFERS,
        NO_VERSION_AT_ISSUE,
        NO_STATUS,
        ENDED_LATER,
        AGE_DIFFERS,
        PRICED,
        FREE,
        NO_FREQUENCY,
        NO_SMOKER,
        NO_TERM,
        NO_PREMIUM_TERM,
        PAST_PROJECTED,
        CEDES_TOO_MUCH;

        Message warning(int rows) {
            return switch (this) {
                case NO_DEATH_BENEFIT ->
                    Message.of(
                            "policies.hole.death-benefit",
                            "Rows with years that no death benefit row covers, in which a death pays nothing beyond any fund: {rows}.",
                            rows);
                case NO_SURRENDER_VALUE ->
                    Message.of(
                            "policies.hole.surrender-value",
                            "Rows with years that no surrender row covers, in which a surrender pays nothing: {rows}.",
                            rows);
                case NO_INSURANCE_CHARGE ->
                    Message.of(
                            "policies.hole.cost-of-insurance",
                            "Rows with years that no cost of insurance covers, in which the cover is free: {rows}.",
                            rows);
                case NO_LAPSE_RATE ->
                    Message.of(
                            "policies.hole.lapse-rate",
                            "Rows with years that no lapse row covers, in which nobody lapses: {rows}.",
                            rows);
                case FREE_TARIFF ->
                    Message.of("policies.free-tariff", "Rows for which the tariff has a rate of 0: {rows}.", rows);
                case CLOSING_RATE ->
                    Message.of(
                            "policies.closing-rate",
                            "Rows whose rider or charge reaches the rate of 1 that closes a mortality table: {rows}.",
                            rows);
                case UNEVEN_MONTHS ->
                    Message.of(
                            "policies.uneven-months",
                            "Rows valued on a spot curve without `levelForwards`, in which the last month of each year earns the whole move to the next rate: {rows}.",
                            rows);
                case PAST_PROJECTED ->
                    Message.of(
                            "policies.past-projected",
                            "Rows in force whose formulas read the two accounts, the total withdrawn or the average fund. A list does not give these, so they are as the basis would have made them: {rows}.",
                            rows);
                case CEDES_TOO_MUCH ->
                    Message.of(
                            "policies.cede-too-much",
                            "Rows whose treaties cede more than is at risk in some year, so that a claim would make a profit: {rows}.",
                            rows);
                case UNDATED ->
                    Message.of(
                            "policies.assumed-sold-today",
                            "Rows with no issue date or duration, valued as sold on the valuation date: {rows}.",
                            rows);
                case ISSUED_LATER ->
                    Message.of(
                            "policies.issued-later",
                            "Rows with an issue date after the valuation date, valued as still to be sold: {rows}.",
                            rows);
                case DURATION_DIFFERS ->
                    Message.of(
                            "policies.duration-differs",
                            "Rows valued at their own duration, though their issue date gives another: {rows}.",
                            rows);
                case NO_VERSION_AT_ISSUE ->
                    Message.of(
                            "policies.no-version-at-issue",
                            "Rows issued when no version of their product was in force: {rows}. Each is valued on the"
                                    + " last version that had been, or else the first that ever was, or else the latest.",
                            rows);
                case NO_STATUS ->
                    Message.of("policies.assumed-active", "Rows with no status, valued as in force: {rows}.", rows);
                case ENDED_LATER ->
                    Message.of(
                            "policies.ended-later",
                            "Rows with an exit date after the valuation date, valued as in force: {rows}.",
                            rows);
                case AGE_DIFFERS ->
                    Message.of(
                            "policies.age-differs",
                            "Rows valued at their own age, though their date of birth gives another on the product's"
                                    + " `ageBasis`: {rows}.",
                            rows);
                case PRICED ->
                    Message.of(
                            "policies.assumed-priced",
                            "Rows with no premium, charged what the product's pricing gives: {rows}.",
                            rows);
                case FREE ->
                    Message.of(
                            "policies.premium-of-nothing",
                            "Rows with a premium of 0, valued as paying nothing: {rows}.",
                            rows);
                case NO_FREQUENCY ->
                    Message.of(
                            "policies.assumed-yearly",
                            "Rows with no frequency, valued as paying yearly: {rows}.",
                            rows);
                case NO_SMOKER ->
                    Message.of(
                            "policies.assumed-non-smoker",
                            "Rows that do not say whether the life smokes, valued as non-smokers: {rows}.",
                            rows);
                case NO_TERM ->
                    Message.of("policies.assumed-term", "Rows with no term, given the product's own: {rows}.", rows);
                case NO_PREMIUM_TERM ->
                    Message.of(
                            "policies.assumed-premium-term",
                            "Rows with no premium term, given the product's own: {rows}.",
                            rows);
            };
        }
    }

    private static final Map<String, Note> OF_WARNING = Map.of(
            "hole.death-benefit",
            Note.NO_DEATH_BENEFIT,
            "hole.surrender-value",
            Note.NO_SURRENDER_VALUE,
            "hole.cost-of-insurance",
            Note.NO_INSURANCE_CHARGE,
            "hole.lapse-rate",
            Note.NO_LAPSE_RATE,
            "tariff.free",
            Note.FREE_TARIFF,
            "table.closing-rate-read",
            Note.CLOSING_RATE,
            "interest.uneven-months",
            Note.UNEVEN_MONTHS);

    /**
     * What was assumed for a row.
     *
     * @param notes a bit for each, by its ordinal
     * @param defaults the attributes that it lacks
     */
    record Assumed(long notes, List<String> defaults) {}

    private final Settings settings;
    private final int[] counts = new int[Note.values().length];
    private final Map<String, Integer> defaults = new TreeMap<>();
    private @Nullable Terms latestTerms;
    private long ofLatestTerms;

    RowNotes(Settings settings) {
        this.settings = settings;
    }

    /** Of a row that was valued. A missing value counts where the list has its column, or the product depends on it. */
    @SuppressWarnings("ReferenceEquality") // A cell's rows follow each other, and share their terms.
    Assumed of(Entry entry, Book book, PolicyCell.Member member) {
        Contract contract = member.contract();
        Holding row = entry.holding();
        Policy given = row.policy();
        LocalDate on = settings.valuationDate();
        LocalDate issued = given.issueDate();
        Integer months = row.durationMonths();
        Set<Field> columns = settings.fields();
        if (contract.terms() != latestTerms) {
            latestTerms = contract.terms();
            ofLatestTerms = book.notesOn(contract).stream()
                    .mapToLong(note -> bit(note, true))
                    .sum();
        }

        long notes = ofLatestTerms;
        notes |= bit(Note.UNDATED, issued == null && months == null);
        if (issued != null && on != null) {
            notes |= bit(Note.ISSUED_LATER, months == null && issued.isAfter(on));
            notes |= bit(
                    Note.DURATION_DIFFERS,
                    months != null && Math.abs(months - PolicyCell.monthsBetween(issued, on)) > 1);
        }
        notes |= bit(Note.NO_VERSION_AT_ISSUE, settings.versions().misses(row));
        notes |= bit(Note.NO_STATUS, row.status() == null && row.exitDate() == null && columns.contains(Field.STATUS));
        notes |= bit(Note.ENDED_LATER, row.exitDate() != null);
        notes |= bit(Note.AGE_DIFFERS, entry.givesOtherAge(book.ageBasis(), on));
        notes |= bit(Note.PAST_PROJECTED, member.alike().standing().stepsPast() > 0 && book.readsPast());

        notes |= bit(Note.CEDES_TOO_MUCH, dependOnAmounts(book) && cedesTooMuch(contract));
        Double premium = given.premium();
        notes |= bit(Note.PRICED, premium == null);
        notes |= bit(Note.FREE, premium != null && premium == 0);
        notes |= bit(
                Note.NO_FREQUENCY,
                given.frequency() == null && (columns.contains(Field.FREQUENCY) || book.testsFrequency()));
        notes |= bit(
                Note.NO_SMOKER,
                given.life().smoker() == null && (columns.contains(Field.SMOKER) || book.testsSmoker()));
        notes |= bit(Note.NO_TERM, given.term() == null && book.offersTerms());
        notes |= bit(Note.NO_PREMIUM_TERM, given.premiumTerm() == null && book.offersPremiumTerms());
        List<String> lacking = new ArrayList<>();
        Map<String, Object> attributes = contract.policy().attributes();
        for (Attribute attribute : requireNonNullElse(book.definition().attributes(), List.<Attribute>of())) {
            if (attribute.byDefault() != null && (attributes == null || !attributes.containsKey(attribute.name()))) {
                lacking.add(attribute.name());
            }
        }
        return new Assumed(notes, lacking);
    }

    /** Whether rows of one kind in one cell may differ in their notes. */
    static boolean dependOnAmounts(Book book) {
        Basis profit = book.definition().basis(Purpose.PROFIT);
        return profit != null && profit.reinsurance() != null;
    }

    void add(Assumed assumed) {
        for (long left = assumed.notes(); left != 0; left &= left - 1) {
            counts[Long.numberOfTrailingZeros(left)]++;
        }
        for (String attribute : assumed.defaults()) {
            defaults.merge(attribute, 1, Integer::sum);
        }
    }

    /** By names that {@link #warnings} knows. The counts of several chunks add up. */
    Map<String, Integer> counts() {
        Map<String, Integer> named = new TreeMap<>();
        for (Note note : Note.values()) {
            if (counts[note.ordinal()] > 0) {
                named.put(note.name(), counts[note.ordinal()]);
            }
        }
        defaults.forEach((attribute, rows) -> named.put(ATTRIBUTE + attribute, rows));
        return named;
    }

    static List<Message> warnings(Map<String, Integer> counts) {
        List<Message> warnings = new ArrayList<>();
        for (Note note : Note.values()) {
            Integer rows = counts.get(note.name());
            if (rows != null) {
                warnings.add(note.warning(rows));
            }
        }
        counts.forEach((name, rows) -> {
            if (name.startsWith(ATTRIBUTE)) {
                warnings.add(Message.of(
                        "policies.assumed-attribute",
                        "Rows with no {attribute}, given the product's default: {rows}.",
                        name.substring(ATTRIBUTE.length()),
                        rows));
            }
        });
        return warnings;
    }

    /** What a run of the one policy would warn of. */
    static Set<Note> ofTerms(Contract contract) {
        Purpose purpose = Outlook.purposeOf(contract.definition());
        Set<Note> notes = EnumSet.noneOf(Note.class);
        for (Message warning : TermWarnings.of(contract, purpose).coded()) {
            Argument lacking = warning.arguments().get("lacking");
            Message cause = lacking == null ? warning : requireNonNull(lacking.message());
            Optional.ofNullable(OF_WARNING.get(cause.code())).ifPresent(notes::add);
        }
        return notes;
    }

    private static long bit(Note note, boolean holds) {
        return holds ? 1L << note.ordinal() : 0;
    }

    /** Judged from issue. Only a formula, or shares that add up to more than 1, can do it, so few policies are projected. */
    private static boolean cedesTooMuch(Contract contract) {
        Map<String, Double> shares = new TreeMap<>();
        for (PlacedRow<ReinsuranceRow> treaty : contract.rows(ReinsuranceRow.TABLE, ReinsuranceRow.class)) {
            ReinsuranceRow row = treaty.row();
            shares.merge(
                    requireNonNullElse(row.rider(), ""),
                    row.formula() == null ? requireNonNullElse(row.share(), 1.0) : Double.POSITIVE_INFINITY,
                    Double::sum);
        }
        try {
            return shares.values().stream().anyMatch(share -> share > 1)
                    && Projection.of(Schedules.of(contract, Purpose.PROFIT))
                            .firstCededTooMuch()
                            .isPresent();
        } catch (Refusal onlyOfThePast) {
            // The row has been valued from its own duration, which is all that the run needs.
            return false;
        }
    }
}

package org.dwiguna.policies;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.portfolio.Standing;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.Policy;
import org.dwiguna.rules.Issuer;
import org.jspecify.annotations.Nullable;

/** The rows of a chunk that share a product version, terms, an age and a term. */
record PolicyCell(Book book, Object key, List<Member> members) {
    private static final int LATEST_ISSUE_MONTHS = 600;

    /**
     * What a cell's rows of one kind share.
     *
     * @param place of the first of them in the chunk, whose {@code contract} this is
     * @param months their duration, as given or as their issue date makes it
     */
    record Alike(int place, Contract contract, Standing standing, int months) {
        /** Whether they are valued at an anniversary that is not their duration. */
        boolean moved() {
            return standing.stepsPast() * 12 != months * contract.stepsPerYear();
        }
    }

    /** A row, by its place in the chunk. An amount that it lacks is {@link Rows#ABSENT}. */
    record Member(int place, Alike alike, double sumAssured, double premium, double count) {
        /** With the row's own amounts. */
        Contract contract() {
            Contract first = alike.contract();
            boolean priced = first.policy().premium() == null && !Double.isNaN(premium);
            return place == alike.place() && !priced
                    ? first
                    : first.withPolicy(first.policy().withAmounts(given(sumAssured), given(premium)));
        }

        private static @Nullable Double given(double amount) {
            return Double.isNaN(amount) ? null : amount;
        }
    }

    /** Where the rows of a kind go whose amounts are in these bands, and then where those in other bands go. */
    private record Route(
            long bands,
            PolicyCell cell,
            Alike alike,
            @Nullable Route next) {}

    private record Key(Book book, Object cell) {}

    /** Hears of a row that cannot be valued, by its place in the chunk. */
    interface Refused {
        void add(int place, Refusal refusal);
    }

    /** Sorts rows into cells, in the order of their first rows. Those that have ended are passed over. */
    static Collection<PolicyCell> of(
            Rows rows, Function<Holding, Book> books, @Nullable LocalDate valuationDate, Refused rejected) {
        return of(rows, books, valuationDate, false, rejected);
    }

    /** The same, with each policy as at its issue, whatever its duration and fund. */
    static Collection<PolicyCell> atIssue(
            Rows rows, Function<Holding, Book> books, @Nullable LocalDate valuationDate, Refused rejected) {
        return of(rows, books, valuationDate, true, rejected);
    }

    private static Collection<PolicyCell> of(
            Rows rows,
            Function<Holding, Book> books,
            @Nullable LocalDate valuationDate,
            boolean atIssue,
            Refused rejected) {
        Map<Key, PolicyCell> cells = new LinkedHashMap<>();
        @Nullable Route[] routes = new Route[rows.size()];
        for (int place = 0; place < routes.length; place++) {
            if (follows(routes[rows.kind(place)], rows, place)) {
                continue;
            }
            Holding row = rows.entry(place).holding();
            if (row.hasEnded(valuationDate)) {
                continue;
            }
            try {
                row.requireOneStatus(valuationDate);
                Book book = books.apply(row);
                Policy policy = book.policyOf(rows.entry(place), valuationDate);
                Key key = new Key(book, book.cellOf(policy));
                PolicyCell known = cells.get(key);
                Contract terms = known == null ? book.contract(key.cell(), policy) : known.first();
                Alike alike = atIssue
                        ? new Alike(place, terms.withPolicy(policy), new Standing(0, 0), 0)
                        : alike(place, row, terms.withPolicy(policy), valuationDate);
                Member member =
                        new Member(place, alike, rows.sumAssured(place), rows.premium(place), rows.weight(place));
                PolicyCell cell = known == null ? cellOf(key, cells) : known;
                cell.members.add(member);
                if (!book.readsAmounts()) {
                    long bands = book.bandsOf(member.sumAssured(), member.premium());
                    routes[rows.kind(place)] = new Route(bands, cell, alike, routes[rows.kind(place)]);
                }
            } catch (Refusal refusal) {
                rejected.add(place, refusal);
            }
        }
        return cells.values();
    }

    /** Puts a row into the cell of an earlier one that is like it, if there is one. */
    private static boolean follows(@Nullable Route known, Rows rows, int place) {
        if (known == null) {
            return false;
        }
        double sumAssured = rows.sumAssured(place);
        double premium = rows.premium(place);
        long bands = known.cell().book().bandsOf(sumAssured, premium);
        for (Route route = known; route != null; route = route.next()) {
            if (route.bands() == bands) {
                route.cell().members.add(new Member(place, route.alike(), sumAssured, premium, rows.weight(place)));
                return true;
            }
        }
        return false;
    }

    Contract any() {
        return members.get(0).contract();
    }

    /** For its terms alone. */
    private Contract first() {
        return members.get(0).alike().contract();
    }

    /** With every premium known. Rules that test the premium may split the cell, or decline some of it. */
    Collection<PolicyCell> priced(Refused rejected) {
        if (!book.needsPricing(any().policy())) {
            return List.of(this);
        }
        Map<Key, PolicyCell> cells = new LinkedHashMap<>();
        Key same = new Key(book, key);
        Issuer issuer = new Issuer(
                book.definition(),
                (policy, solvedFor) ->
                        book.contract(book.cellOf(policy), policy).withPolicy(policy),
                book::testsPremium);
        ToDoubleFunction<Contract> pricing;
        try {
            pricing = book.pricing(key, any());
        } catch (Refusal refusal) {
            members.forEach(member -> rejected.add(member.place(), refusal));
            return List.of();
        }
        for (Member member : members) {
            try {
                Contract unpriced = member.contract();
                double premium = pricing.applyAsDouble(unpriced);
                Alike alike = member.alike();
                Key again = same;
                if (book.testsPremium()) {
                    Contract priced = issuer.priced(unpriced, premium);
                    alike = new Alike(member.place(), priced, alike.standing(), alike.months());
                    again = new Key(book, book.cellOf(priced.policy()));
                }
                cellOf(again, cells)
                        .members
                        .add(new Member(member.place(), alike, member.sumAssured(), premium, member.count()));
            } catch (Refusal refusal) {
                rejected.add(member.place(), refusal);
            }
        }
        return cells.values();
    }

    private static PolicyCell cellOf(Key key, Map<Key, PolicyCell> cells) {
        return cells.computeIfAbsent(key, unseen -> new PolicyCell(key.book(), key.cell(), new ArrayList<>()));
    }

    private static Alike alike(int place, Holding row, Contract contract, @Nullable LocalDate valuationDate) {
        int months = months(row, valuationDate);
        if (months > 12 * contract.years()) {
            throw Refusal.uncalculable(
                    "durationMonths",
                    Message.of(
                            "policies.past-term",
                            "{months} is past the end of the term of {years} years",
                            months,
                            contract.years()));
        }
        if (months < -LATEST_ISSUE_MONTHS) {
            throw Refusal.uncalculable(
                    "durationMonths",
                    Message.of("policies.issued-too-late", "cannot be below {least}", -LATEST_ISSUE_MONTHS));
        }
        double fund = fund(row, contract, months);
        String state = row.stateIn(contract.definition());
        List<String> claimed = row.claimedIn(contract.definition(), valuationDate);
        boolean asSold = claimed.isEmpty()
                && (state == null
                        || state.equals(contract.definition().stateNames().get(0)));
        if (months <= 0 && !asSold) {
            throw Refusal.uncalculable(
                    claimed.isEmpty() ? "state" : "claimed",
                    Message.of(
                            "policies.state-before-issue",
                            "applies only to a policy that is already in force: one is sold in the first state, with no claim"));
        }
        if (contract.stepsPerYear() > 1 || months % 12 == 0) {
            return new Alike(
                    place, contract, new Standing(months * contract.stepsPerYear() / 12, fund, state, claimed), months);
        }
        if (months > 0 && contract.years() == 1) {
            throw Refusal.uncalculable(
                    "durationMonths",
                    Message.of(
                            "policies.no-anniversary",
                            "falls within a term of one year, which has no anniversary to be valued at: give the product a monthly step"));
        }
        // The nearest anniversary; but a policy in force is not sold again, and does not lose its maturity.
        int years = Math.floorDiv(months + 6, 12);
        years = months > 0 ? Math.min(contract.years() - 1, Math.max(1, years)) : years;
        return new Alike(place, contract, new Standing(years, fund, state, claimed), months);
    }

    private static int months(Holding row, @Nullable LocalDate valuationDate) {
        Integer given = row.durationMonths();
        LocalDate issued = row.policy().issueDate();
        if (given != null || issued == null) {
            return requireNonNullElse(given, 0);
        }
        if (valuationDate == null) {
            throw Refusal.uncalculable(
                    "durationMonths",
                    Message.of(
                            "policies.duration-required",
                            "is required with an `issueDate`, unless the request has a `valuationDate`"));
        }
        return monthsBetween(issued, valuationDate);
    }

    /** To the nearest month. */
    static int monthsBetween(LocalDate issued, LocalDate valuationDate) {
        return Math.toIntExact(Math.round(ChronoUnit.DAYS.between(issued, valuationDate) * 12 / 365.25));
    }

    private static double fund(Holding row, Contract contract, int months) {
        Double fund = row.fund();
        boolean holdsUnits = contract.definition().isUnitLinked() && months > 0;
        if (fund == null && holdsUnits) {
            throw Refusal.uncalculable(
                    "fund",
                    Message.of("policies.fund-required", "is required for a unit-linked policy that is in force"));
        }
        if (fund != null && fund > 0 && !holdsUnits) {
            throw Refusal.uncalculable(
                    "fund",
                    Message.of(
                            "policies.fund-without-units",
                            "applies only to a unit-linked policy that is already in force"));
        }
        return requireNonNullElse(fund, 0.0);
    }
}

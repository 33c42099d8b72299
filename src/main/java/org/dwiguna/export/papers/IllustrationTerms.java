package org.dwiguna.export.papers;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.dwiguna.engine.product.BenefitRow;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.Formulas;
import org.dwiguna.engine.product.Lookup;
import org.dwiguna.engine.product.LookupRow;
import org.dwiguna.engine.product.PlacedRow;
import org.dwiguna.engine.product.PolicyState;
import org.dwiguna.engine.product.RiderRow;
import org.dwiguna.engine.projection.StepResult;
import org.dwiguna.export.print.Paper;
import org.dwiguna.export.print.Paper.Column;

/** The benefits, riders and charges of an illustrated policy, in words. */
final class IllustrationTerms {
    private static final int LONGEST_LOOKUP = 30;

    /** A rider's other fields are its incidence, which is the insurer's assumption. */
    private static final Set<String> OF_A_RIDER = Set.of("pays", "formula", "onClaim", "life", "charge", "toTabarru");

    private final Contract contract;
    private final Definition product;
    private final int term;
    private final List<String> riders;
    private final Words words;
    private final Clauses clauses;
    private final Paper.Body body;

    IllustrationTerms(Contract contract, List<String> riders, Words words, Clauses clauses, Paper.Body body) {
        this.contract = contract;
        this.riders = riders;
        this.words = words;
        this.clauses = clauses;
        this.body = body;
        product = contract.definition();
        term = contract.years();
    }

    void write() {
        body.heading(words.say("What the policy pays", "Manfaat polis"));
        rows(Set.of("benefits", "bonuses", "loyaltyBonuses"), any -> true);
        if (product.isUnitLinked()) {
            body.note(
                    words.say(
                            "On death, surrender or maturity in a year that is not listed, the policy pays its fund.",
                            "Jika meninggal, polis ditebus atau jatuh tempo pada tahun yang tidak tercantum, polis membayar nilai dana."));
        }
        if (!riders.isEmpty()) {
            body.heading(words.say("Riders", "Asuransi tambahan"));
            rows(Set.of("riders"), OF_A_RIDER::contains);
            riderAmounts();
        }
        body.heading(words.say("Charges", "Biaya"));
        rows(Set.of("allocation", "charges", "withdrawalFees", "premiumAdjustments"), any -> true);
        body.note(
                product.isUnitLinked()
                        ? words.say(
                                "A surrender value of less than the fund is a charge too. The table “Your charges year by year” gives all the amounts.",
                                "Selisih nilai dana dan nilai tebus juga merupakan biaya. Semua jumlahnya tercantum pada tabel “Biaya Anda per tahun”.")
                        : words.say(
                                "The premium includes the cost of any riders, and any fee or discount above. There is nothing else to pay.",
                                "Premi sudah mencakup asuransi tambahan serta biaya atau potongan di atas, jika ada. Tidak ada biaya lain."));
        if (!clauses.formulas().lookupsRead().isEmpty()) {
            body.heading(words.say("The tables that these terms use", "Tabel yang dipakai ketentuan di atas"));
            clauses.formulas().lookupsRead().forEach(this::lookup);
        }
        List<String> others = clauses.parts(product, Set.of("lives", "noLapse", "rebalancing", "sharia")::contains);
        requireNonNullElse(product.states(), List.<PolicyState>of()).stream()
                .filter(state -> state.premiums() != null)
                .forEach(state -> others.add(words.say(
                        "in the state {0}, {1}",
                        "dalam status {0}, {1}",
                        state.name(),
                        String.join("", clauses.parts(state, "premiums"::equals)))));
        if (product.sharia() != null) {
            others.add(
                    words.say(
                            "claims are paid by the participants' tabarru' fund. If it falls short, the operator lends to it without return (qardh). Charges that do not go to that fund are the operator's ujrah. No share of surplus is illustrated",
                            "klaim dibayar dari dana tabarru' para peserta. Jika dana itu kurang, pengelola memberi pinjaman tanpa imbalan (qardh). Biaya yang tidak masuk ke dana itu adalah ujrah pengelola. Pembagian surplus tidak diilustrasikan"));
        }
        if (!others.isEmpty()) {
            body.heading(words.say("Other terms", "Ketentuan lain"));
            others.forEach(clause -> body.text(Words.capitalised(clause) + "."));
        }
    }

    private void rows(Set<String> tables, Predicate<String> fields) {
        List<String> order = product.rows().stream().map(PlacedRow::id).toList();
        body.table(
                List.of(
                        Column.ofWords(words.say("Name", "Nama")),
                        Column.ofWords(words.say("When", "Kapan")),
                        Column.ofWords(words.say("Terms", "Ketentuan"))),
                1,
                contract.terms().rows().stream()
                        .filter(placed -> tables.contains(placed.table())
                                && placed.row().span().first() <= term)
                        .sorted(Comparator.comparing((PlacedRow<?> placed) -> !(placed.row() instanceof BenefitRow))
                                .thenComparingInt(placed -> order.indexOf(placed.id())))
                        .map(placed -> List.of(
                                clauses.title(placed),
                                clauses.scope(placed.row(), term),
                                clauses.effect(placed.row(), fields)))
                        .toList());
    }

    /** What each rider pays and costs in its first year. Rows of one name add up. */
    private void riderAmounts() {
        CustomerYears years = CustomerYears.ofRiders(contract);
        List<PlacedRow<RiderRow>> rows = contract.rows("riders", RiderRow.class);
        List<Column> columns = new ArrayList<>(List.of(
                Column.ofWords(words.say("Each rider, in its first year", "Asuransi tambahan, pada tahun pertamanya")),
                Column.ofFigures(words.say("A claim pays", "Manfaat per klaim"))));
        if (product.isUnitLinked()) {
            columns.add(Column.ofFigures(words.say("Charge for the year", "Biaya setahun")));
        }
        List<List<String>> cells = new ArrayList<>();
        for (String name : riders) {
            int[] own = IntStream.range(0, rows.size())
                    .filter(place -> rows.get(place).row().name().equals(name))
                    .toArray();
            int year = IntStream.of(own)
                    .map(place -> rows.get(place).row().span().first())
                    .min()
                    .orElseThrow();
            StepResult first = years.steps(year).get(0);
            if (first.begun()) {
                double pays = IntStream.of(own)
                        .filter(place -> rows.get(place).row().span().contains(year))
                        .mapToDouble(place -> first.figure(
                                model -> model.riders().covers().get(place).benefit()))
                        .sum();
                double charge = years.total(
                        year,
                        step -> IntStream.of(own)
                                .mapToDouble(place -> step.figure(model ->
                                        model.riders().covers().get(place).charge()))
                                .sum());
                boolean onlyWaives = pays == 0 && rows.get(own[0]).row().onClaim() == RiderRow.OnClaim.WAIVE_PREMIUMS;
                cells.add(List.of(
                                name,
                                onlyWaives ? words.say("The later premiums", "Pembebasan premi") : words.money(pays),
                                words.money(charge))
                        .subList(0, columns.size()));
            }
        }
        body.table(columns, 1, cells);
    }

    private void lookup(String name) {
        Lookup lookup = new Formulas(product).lookup(name);
        List<LookupRow> rows = contract.references().rowsOf(lookup);
        if (rows.size() > LONGEST_LOOKUP) {
            body.note(words.say(
                    "Table “{0}” is too long to print here; ask for a copy.",
                    "Tabel “{0}” terlalu panjang untuk dicetak di sini; mintalah salinannya.", Words.spaced(name)));
        } else {
            clauses.lookup(lookup, rows, body);
        }
    }
}

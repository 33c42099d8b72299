package org.dwiguna.export.papers;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dwiguna.calculation.AssumptionSource;
import org.dwiguna.documents.Binder;
import org.dwiguna.engine.input.Fields;
import org.dwiguna.engine.input.Wording;
import org.dwiguna.engine.product.Basis;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.Lookup;
import org.dwiguna.engine.product.LookupRow;
import org.dwiguna.engine.product.Purpose;
import org.dwiguna.engine.product.Row;
import org.dwiguna.export.papers.FilingPack.Version;
import org.dwiguna.export.print.Language;
import org.dwiguna.export.print.Paper;
import org.dwiguna.export.print.Paper.Column;
import org.jspecify.annotations.Nullable;

/** The parts of a filing pack that put a version's rows in words: the product, and its methods and assumptions. */
final class FilingTerms {
    private static final int LONGEST_LOOKUP = 200;

    /** The fields of a definition that have a section of their own, or that its runs show. */
    private static final Set<String> SHOWN_ELSEWHERE = Set.of(
            "code",
            "name",
            "description",
            "kind",
            "currency",
            "term",
            "premiumTerm",
            "attributes",
            "funds",
            "bases",
            "lookups",
            "sales",
            "states");

    private final Version version;
    private final Definition product;
    private final FilingRuns runs;
    private final Words words;
    private final Language language;
    private final Clauses clauses;
    private final Paper.Body body;
    private final BiConsumer<String, String> gap;

    FilingTerms(
            Version version,
            FilingRuns runs,
            Words words,
            Clauses clauses,
            Paper.Body body,
            BiConsumer<String, String> gap) {
        this.version = version;
        this.runs = runs;
        this.words = words;
        this.clauses = clauses;
        this.body = body;
        this.gap = gap;
        product = version.definition();
        language = words.language();
    }

    void description() {
        body.text(requireNonNullElse(product.description(), ""));
        List<List<String>> facts = new ArrayList<>();
        fact(facts, words.say("Kind", "Jenis"), clauses.parts(product, "kind"::equals));
        fact(facts, words.say("Currency", "Mata uang"), List.of(product.currency()));
        fact(facts, words.say("Term", "Masa asuransi"), clauses.parts(product, "term"::equals));
        fact(
                facts,
                words.say("Premium term", "Masa pembayaran premi"),
                product.premiumTerm() == null
                        ? List.of(words.say("as the term", "sama dengan masa asuransi"))
                        : clauses.parts(product, "premiumTerm"::equals));
        fact(facts, words.say("Funds", "Dana investasi"), each(product.funds()));
        fact(facts, words.say("States", "Status polis"), each(product.states()));
        fact(facts, words.say("Asked of each policy", "Data tambahan setiap polis"), each(product.attributes()));
        fact(facts, words.say("Other terms", "Ketentuan lain"), options(product, SHOWN_ELSEWHERE));
        body.facts(facts);
        rows(words.say("Eligibility", "Syarat kepesertaan"), Set.of("eligibility")::contains);
        rows(words.say("Benefits", "Manfaat"), Set.of("benefits", "bonuses", "loyaltyBonuses")::contains);
        if (product.isUnitLinked()) {
            body.note(
                    words.say(
                            "On death, surrender or maturity in a year that is not listed, the policy pays its fund.",
                            "Jika meninggal, polis ditebus atau jatuh tempo pada tahun yang tidak tercantum, polis membayar nilai dana."));
        }
        rows(words.say("Riders", "Asuransi tambahan"), Set.of("riders")::contains);
        rows(
                words.say("Allocation and charges", "Alokasi dan biaya"),
                Set.of("allocation", "charges", "withdrawalFees")::contains);
        rows(words.say("The premium", "Premi"), Set.of("premiumRates", "premiumAdjustments", "rounding")::contains);
        if (product.lookups() != null && !product.lookups().isEmpty()) {
            body.subheading(words.say("The tables that formulas use", "Tabel yang dipakai rumus"));
        }
        for (Lookup lookup : requireNonNullElse(product.lookups(), List.<Lookup>of())) {
            List<LookupRow> rows = version.references().rowsOf(lookup);
            if (rows.size() > LONGEST_LOOKUP) {
                body.note(words.say(
                        "Table “{0}” has {1} rows, which are in the inputs of each run.",
                        "Tabel “{0}” memiliki {1} baris, yang tersimpan dalam masukan setiap perhitungan.",
                        Words.spaced(lookup.name()),
                        language.number(rows.size())));
            } else {
                clauses.lookup(lookup, rows, body);
            }
        }
        gap.accept(
                words.say(
                        "Exclusions, waiting periods, and how to apply and claim",
                        "Pengecualian, masa tunggu, serta tata cara pengajuan dan klaim"),
                "");
    }

    private List<String> each(@Nullable List<?> records) {
        return Stream.ofNullable(records)
                .flatMap(List::stream)
                .map(one -> String.join("; ", clauses.parts(one, any -> true)))
                .toList();
    }

    /** The fields that are not tables of rows. */
    private List<String> options(Record owner, Set<String> leftOut) {
        return Fields.of(owner.getClass()).stream()
                .filter(field -> !leftOut.contains(field.getName()))
                .filter(field -> !(Fields.value(owner, field) instanceof List<?> list
                        && (list.isEmpty() || list.get(0) instanceof Row)))
                .flatMap(field ->
                        Stream.ofNullable(Fields.value(owner, field)).map(value -> clauses.phrase(owner, field, value)))
                .filter(phrase -> !phrase.isEmpty())
                .toList();
    }

    private static void fact(List<List<String>> facts, String name, List<String> lines) {
        if (!lines.isEmpty()) {
            facts.add(List.of(
                    name,
                    String.join("\n", lines.stream().map(Words::capitalised).toList())));
        }
    }

    private void rows(String title, Predicate<String> tables) {
        if (product.rows().stream().anyMatch(placed -> tables.test(placed.table()))) {
            body.subheading(title);
            rows(tables);
        }
    }

    private void rows(Predicate<String> tables) {
        body.table(
                List.of(
                        Column.ofWords(words.say("Name", "Nama")),
                        Column.ofWords(words.say("Applies", "Berlaku")),
                        Column.ofWords(words.say("Terms", "Ketentuan"))),
                1,
                product.rows().stream()
                        .filter(placed -> tables.test(placed.table()))
                        .map(placed -> List.of(
                                placed.table().startsWith("bases.")
                                                && placed.row().name() != null
                                        ? clauses.kindOf(placed.table()) + ": "
                                                + placed.row().name()
                                        : clauses.title(placed),
                                clauses.scope(placed.row()),
                                clauses.effect(placed.row())))
                        .toList());
    }

    void assumptions() {
        body.text(
                (product.isUnitLinked()
                                ? words.say(
                                        "The customer chooses the premium. Its allocated part buys units, which grow with the funds and pay the charges. A reserve is the units, and what is needed beside them to meet later losses. ",
                                        "Nasabah memilih besar premi. Bagian yang dialokasikan dibelikan unit, yang berkembang mengikuti dana investasi dan membayar biaya. Cadangan terdiri atas unit dan jumlah tambahan untuk menutup kerugian mendatang. ")
                                : (product.premiumRates() == null
                                                        || product.premiumRates()
                                                                .isEmpty()
                                                ? words.say(
                                                        "The premium balances the expected present value of benefits and expenses on the pricing basis, before any adjustment and rounding. ",
                                                        "Premi menyeimbangkan nilai sekarang harapan dari manfaat dan beban menurut asumsi penetapan premi, sebelum penyesuaian dan pembulatan. ")
                                                : words.say(
                                                        "The premium comes from the tariff. ",
                                                        "Premi mengikuti tarif. "))
                                        + words.say(
                                                "Reserves are prospective, and are gross premium reserves unless a method is named. With no reserving basis, they use the pricing basis. ",
                                                "Cadangan dihitung secara prospektif, dengan metode premi bruto kecuali disebut lain. Tanpa asumsi cadangan, dipakai asumsi penetapan premi. "))
                        + words.say(
                                "A profit test discounts each period's expected profit at the risk discount rate. A basis's own mortality, expenses or transitions replace the product's.",
                                "Uji profitabilitas mendiskontokan laba harapan setiap periode dengan tingkat diskonto risiko. Mortalitas, beban atau perpindahan status dalam suatu kelompok asumsi menggantikan milik produk."));
        rows(words.say("Mortality", "Mortalitas"), "mortality"::equals);
        rows(words.say("Moves between states", "Perpindahan status"), "transitions"::equals);
        rows(words.say("Expenses", "Beban"), "expenses"::equals);
        for (Purpose purpose : Purpose.values()) {
            Basis basis = product.basis(purpose);
            if (basis != null) {
                body.subheading(requireNonNull(words.term("basis." + Wording.of(purpose))));
                List<String> lines = new ArrayList<>(options(basis, Set.of()));
                Fields.of(Basis.class).stream()
                        .filter(field -> Fields.value(basis, field) instanceof List<?> list && list.isEmpty())
                        .forEach(field ->
                                lines.add(clauses.kindOf(field.getName()) + words.say(": none", ": tidak ada")));
                body.text(
                        String.join("\n", lines.stream().map(Words::capitalised).toList()));
                rows(table -> table.startsWith(purpose.path() + "."));
            }
        }
        body.subheading(words.say("Sources", "Sumber"));
        body.table(
                List.of(
                        Column.ofWords(words.say("Name", "Nama")),
                        Column.ofFigures(words.say("Version", "Versi")),
                        Column.ofWords(words.say("Source, as it was stored", "Sumber, sebagaimana disimpan"))),
                1,
                version.sources().stream()
                        .map(one -> List.of(one.name(), Integer.toString(one.version()), one.source()))
                        .toList());
        body.table(
                List.of(
                        Column.ofWords(words.say("Assumption", "Asumsi")),
                        Column.ofWords(words.say("From the set", "Dari set asumsi")),
                        Column.ofWords(words.say("Source and reason", "Sumber dan alasan"))),
                1,
                runs.calculations().stream()
                        .filter(run -> !run.type().equals("difference"))
                        .flatMap(
                                run -> run.result().path(AssumptionSource.FIELD).valueStream())
                        .map(one -> Binder.bind(one, AssumptionSource.class, ""))
                        .filter(one -> one.part() != null)
                        .distinct()
                        .map(one -> List.of(
                                clauses.basisOf("bases." + one.basis()) + clauses.kindOf(one.assumption()),
                                words.say("{0}, version {1}", "{0}, versi {1}", one.set(), one.setVersion()) + ": "
                                        + one.part(),
                                one.source() + "\n" + one.reason()
                                        + (one.run() == null
                                                ? ""
                                                : words.say(" (run {0})", " (perhitungan {0})", one.run()))))
                        .toList());
        gap.accept(
                words.say("The source of each other assumption", "Sumber setiap asumsi lainnya"),
                words.say(
                        "Rates that are written in the product itself carry none.",
                        "Angka yang ditulis langsung pada produk tidak memuat sumbernya."));
    }
}

package org.dwiguna.export.papers;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dwiguna.analysis.Sales;
import org.dwiguna.calculation.Calculation;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.Policy;
import org.dwiguna.export.papers.FilingRuns.Attempt;
import org.dwiguna.export.papers.FilingRuns.Specimen;
import org.dwiguna.export.print.Language;
import org.dwiguna.export.print.Paper;
import org.dwiguna.export.print.Paper.Column;
import org.jspecify.annotations.Nullable;

/** The parts of a filing pack that come from runs. It calculates nothing: each figure is copied from the run that it cites. */
final class FilingFigures {
    private static final int YEARS_OF_RUN_OFF = 10;

    private final Definition product;
    private final FilingRuns runs;
    private final List<FilingPack.StoredRun> stored;
    private final Words words;
    private final Language language;
    private final Clauses clauses;
    private final Paper.Body body;
    private final BiConsumer<String, String> gap;

    FilingFigures(
            Definition product,
            FilingRuns runs,
            List<FilingPack.StoredRun> stored,
            Words words,
            Clauses clauses,
            Paper.Body body,
            BiConsumer<String, String> gap) {
        this.product = product;
        this.runs = runs;
        this.stored = stored;
        this.words = words;
        this.clauses = clauses;
        this.body = body;
        this.gap = gap;
        language = words.language();
    }

    void specimens() {
        body.note(words.say("Amounts are in {0}.", "Jumlah dalam {0}.", words.unit()));
        List<Map<String, String>> premiums = new ArrayList<>();
        for (Specimen specimen : runs.specimens) {
            Map<String, String> row = row(specimen);
            row.put(words.say("Policy", "Polis"), policy(specimen.policy()));
            Attempt pricing = specimen.pricing();
            if (pricing != null && !pricing.failed()) {
                JsonNode result = pricing.result();
                row.put(words.say("Net premium", "Premi neto"), amount(result.path("netPremium")));
                row.put(words.say("Gross premium", "Premi bruto"), amount(result.path("grossPremium")));
                row.put(
                        words.say("Yearly premium charged", "Premi tahunan dibebankan"),
                        amount(result.path("chargedPremium")));
                row.put(run(), id(pricing));
            }
            premiums.add(row);
        }
        table(premiums, 2);
        if (runs.mix.size() > runs.specimens.size()) {
            body.note(words.say(
                    "The specimens are the first {0} of the mix's {1} policies.",
                    "Contoh di atas adalah {0} polis pertama dari {1} polis dalam bauran.",
                    runs.specimens.size(),
                    runs.mix.size()));
        }
        failures(words.say("Specimen premiums", "Contoh premi"), Specimen::pricing);
        rateCard();
        failures(words.say("Specimen reserves", "Contoh cadangan"), Specimen::reserve);
        failures(words.say("Guaranteed cash values", "Nilai tunai yang dijamin"), Specimen::guaranteed);
        runs.specimens.forEach(this::values);
    }

    private void rateCard() {
        Attempt card = runs.rateCard;
        String title = words.say("Yearly premiums by age", "Premi tahunan menurut usia");
        if (card == null || isGap(title, card)) {
            return;
        }
        Map<Integer, Map<String, String>> byAge = new TreeMap<>();
        for (JsonNode cell : card.result().path("cells")) {
            byAge.computeIfAbsent(
                            cell.path("age").asInt(),
                            age -> new LinkedHashMap<>(Map.of(words.say("Entry age", "Usia masuk"), age.toString())))
                    .put(
                            Words.capitalised(requireNonNull(
                                    words.term("value." + cell.path("sex").asText()))),
                            amount(cell.path("chargedPremium")));
        }
        byAge.values().removeIf(row -> row.values().stream().skip(1).allMatch("–"::equals));
        if (!byAge.isEmpty()) {
            body.subheading(title);
            cite(
                    card,
                    words.say(
                            "For specimen A at every fifth age at which it is sold.",
                            "Untuk contoh A, pada setiap usia kelipatan lima yang dapat diterima."));
            table(List.copyOf(byAge.values()), 0);
        }
    }

    private void values(Specimen specimen) {
        Attempt reserve = specimen.reserve();
        Attempt profit = specimen.profit();
        List<Attempt> sources =
                Stream.of(reserve, profit).filter(one -> !one.failed()).toList();
        if (sources.isEmpty()) {
            return;
        }
        YearTable table =
                new YearTable(words, 0, sources.get(0).result().path("term").asInt());
        if (!reserve.failed()) {
            String group = words.say("Reserving basis (run {0})", "Asumsi cadangan (perhitungan {0})", id(reserve));
            table.amounts(group, words.say("Reserve", "Cadangan"), series(reserve, "/reserves"))
                    .ifAny(group, words.say("Of which units", "Bagian unit"), series(reserve, "/unitReserves"))
                    .ifAny(group, words.say("Cash value", "Nilai tunai"), series(reserve, "/surrenderValues"));
            JsonNode paidUp = reserve.result().path("paidUpSumsAssured");
            if (paidUp.isArray()) {
                table.column(
                        group,
                        words.say("Paid-up cover", "Perlindungan bebas premi"),
                        year -> amount(paidUp.path(year)));
            }
        }
        Attempt guaranteed = specimen.guaranteed();
        if (guaranteed != null
                && !guaranteed.failed()
                && guaranteed.result().at("/cells/0/values").isArray()) {
            IntToDoubleFunction value = series(guaranteed, "/cells/0/values");
            table.column(
                    words.say("Guaranteed (run {0})", "Dijamin (perhitungan {0})", id(guaranteed)),
                    words.say("Cash value per 1,000", "Nilai tunai per 1.000"),
                    year -> language.number(value.applyAsDouble(year), 2));
        }
        if (!profit.failed()) {
            String group = words.say("Profit basis (run {0})", "Asumsi profitabilitas (perhitungan {0})", id(profit));
            table.ifAny(group, words.say("Fund", "Nilai dana"), series(profit, "/fund"))
                    .ifAny(group, words.say("Cash value", "Nilai tunai"), series(profit, "/customer/surrenderValues"))
                    .amounts(group, words.say("Profit signature", "Pola laba"), series(profit, "/profitSignature"));
        }
        body.subheading(words.say("Specimen {0}, year by year", "Contoh {0}, per tahun", letter(specimen)));
        body.note(
                words.say(
                        "Reserves and values are means for a policy in force at the year's end, with any bonuses that are assumed. The profit signature is for each policy sold, and the profit basis's cash value is for one who makes no claim.",
                        "Cadangan dan nilai adalah rata-rata per polis aktif pada akhir tahun, termasuk bonus yang diasumsikan. Pola laba dihitung per polis yang terjual, dan nilai tunai pada asumsi profitabilitas berlaku bagi polis tanpa klaim."));
        table.addTo(body);
        if (!profit.failed() && profit.result().has("tabarru")) {
            String group = words.say(
                    "The tabarru' fund, for each policy sold (run {0})",
                    "Dana tabarru' per polis yang terjual (perhitungan {0})", id(profit));
            new YearTable(words, 1, profit.result().path("term").asInt())
                    .amounts(group, words.say("Balance", "Saldo"), series(profit, "/tabarru/balance"))
                    .amounts(group, words.say("Qardh owed", "Sisa qardh"), series(profit, "/tabarru/qardh"))
                    .amounts(group, "Surplus", series(profit, "/tabarru/surplus"))
                    .amounts(
                            group,
                            words.say("To participants", "Untuk peserta"),
                            series(profit, "/tabarru/toParticipants"))
                    .amounts(
                            group,
                            words.say("To the operator", "Untuk pengelola"),
                            series(profit, "/tabarru/toOperator"))
                    .addTo(body);
        }
        remarks(sources, "warnings");
    }

    void profits() {
        failures(words.say("Profit tests", "Uji profitabilitas"), Specimen::profit);
        List<Map<String, String>> rows = new ArrayList<>();
        for (Specimen specimen : runs.specimens) {
            if (!specimen.profit().failed()) {
                JsonNode result = specimen.profit().result();
                Map<String, String> row = row(specimen);
                row.put("NPV", amount(result.path("npv")));
                row.put(words.say("Margin", "Marjin"), percent(result.path("margin")));
                row.put(
                        "IRR",
                        result.path("irrs").isEmpty()
                                ? "–"
                                : result.path("irrs")
                                        .valueStream()
                                        .map(this::percent)
                                        .collect(Collectors.joining("\n")));
                row.put(
                        words.say("Payback year", "Tahun impas"),
                        result.path("paybackYear").isNumber()
                                ? result.path("paybackYear").asText()
                                : "–");
                if (result.has("vnb")) {
                    row.put(words.say("Value of new business", "Nilai bisnis baru"), amount(result.path("vnb")));
                    row.put(words.say("Strain", "Beban awal"), amount(result.path("strain")));
                }
                row.put(run(), id(specimen.profit()));
                rows.add(row);
            }
        }
        body.note(words.say(
                        "In {0}, for each policy sold, in the expected scenario.",
                        "Dalam {0}, per polis yang terjual, pada skenario harapan.", words.unit())
                + (product.sharia() == null
                        ? ""
                        : words.say(" The profit is the operator's.", " Laba adalah milik pengelola.")));
        table(rows, 1);

        String title = words.say("Sensitivities", "Sensitivitas");
        Attempt shocks = runs.sensitivities;
        body.subheading(title);
        if (isGap(title, shocks)) {
            return;
        }
        cite(shocks, mix());
        List<List<String>> moves = new ArrayList<>();
        moves.add(List.of(
                words.say("Nothing moved", "Tanpa perubahan"),
                amount(shocks.result().path("base")),
                ""));
        shocks.result()
                .path("sensitivities")
                .forEach(one ->
                        moves.add(List.of(shock(one), amount(one.path("value")), amount(one.path("difference")))));
        body.table(
                List.of(
                        Column.ofWords(words.say("Move", "Perubahan")),
                        Column.ofFigures("NPV"),
                        Column.ofFigures(words.say("Difference", "Selisih"))),
                1,
                moves);
        if (shocks.result()
                .path("sensitivities")
                .valueStream()
                .anyMatch(one -> one.path("input").asText().equals("volatility")
                        && one.path("difference").asDouble() == 0)) {
            body.note(
                    words.say(
                            "Volatility moves nothing here because no scenarios are drawn. Only a simulation shows what it costs.",
                            "Volatilitas tidak berpengaruh di sini karena tidak ada skenario acak. Dampaknya hanya terlihat dalam simulasi."));
        }
        remarks(List.of(shocks), "warnings");
    }

    private String shock(JsonNode shock) {
        String input = words.term("shock." + shock.path("input").asText());
        double plus = shock.path("plus").asDouble();
        return input == null
                ? words.translator().sentence(shock, "name")
                : input
                        + (shock.has("times")
                                ? " × " + language.number(shock.path("times").asDouble())
                                : "")
                        + (plus == 0 ? "" : (plus > 0 ? " + " : " − ") + language.percent(Math.abs(plus)));
    }

    private String mix() {
        double total = runs.mix.stream().mapToDouble(Sales.Share::weight).sum();
        return runs.mix.size() == 1
                ? words.say("For one policy of specimen A.", "Untuk satu polis contoh A.")
                : runs.mix.size() > runs.specimens.size()
                        ? words.say(
                                "For the mean policy of the whole mix.", "Untuk rata-rata polis dari seluruh bauran.")
                        : words.say(
                                "For the mean policy of this mix: {0}.",
                                "Untuk rata-rata polis dari bauran ini: {0}.",
                                IntStream.range(0, runs.mix.size())
                                        .mapToObj(place -> letter(runs.specimens.get(place)) + " "
                                                + language.percent(
                                                        runs.mix.get(place).weight() / total, 1))
                                        .collect(Collectors.joining("; ")));
    }

    void margin() {
        Attempt margin = runs.margin;
        if (margin == null) {
            body.text(words.say(
                    "A sharia plan is reported under another standard, so no margin is given.",
                    "Produk syariah dilaporkan dengan standar lain, sehingga marjin ini tidak dihitung."));
            return;
        } else if (isGap(words.say("The margin under PSAK 117", "Marjin menurut PSAK 117"), margin)) {
            return;
        }
        JsonNode result = margin.result();
        String choices = String.join("; ", clauses.parts(runs.marginOptions, any -> true));
        cite(margin, mix() + (choices.isEmpty() ? "" : " " + Words.capitalised(choices) + "."));
        body.table(
                List.of(Column.ofWords(words.say("At issue", "Saat polis terbit")), Column.ofFigures(words.symbol())),
                1,
                List.of(
                        List.of(
                                words.say("Present value of inflows", "Nilai sekarang arus kas masuk"),
                                amount(result.at("/presentValues/inflows"))),
                        List.of(
                                words.say("Present value of outflows", "Nilai sekarang arus kas keluar"),
                                amount(result.at("/presentValues/outflows"))),
                        List.of(
                                words.say("Risk adjustment", "Penyesuaian risiko"),
                                amount(result.path("riskAdjustment"))),
                        List.of(
                                words.say("Fulfilment cash flows", "Arus kas pemenuhan"),
                                amount(result.path("fulfilmentCashFlows"))),
                        List.of(
                                words.say("Contractual service margin", "Marjin jasa kontraktual"),
                                amount(result.path("csm"))),
                        List.of(
                                words.say("Loss component", "Komponen kerugian"),
                                amount(result.path("lossComponent")))));
        String group = words.say("The margin's first years", "Marjin pada tahun-tahun awal");
        new YearTable(
                        words,
                        1,
                        Math.min(YEARS_OF_RUN_OFF, result.at("/runOff/csm").size() - 1))
                .ifAny(group, words.say("Interest", "Bunga"), series(margin, "/runOff/interest"))
                .ifAny(group, words.say("Released", "Diakui"), series(margin, "/runOff/release"))
                .ifAny(group, words.say("At the year's end", "Saldo akhir tahun"), series(margin, "/runOff/csm"))
                .addTo(body);

        remarks(List.of(margin), "notes");
    }

    void plan() {
        Attempt plan = runs.plan;
        String title = words.say("The three-year projection", "Proyeksi tiga tahun");
        if (plan == null) {
            gap.accept(
                    title,
                    words.say(
                            "Nobody has said how many policies will be sold. Give the pack a plan, or the product its expected sales.",
                            "Jumlah polis yang akan dijual belum ditentukan. Berikan rencana penjualan pada berkas ini atau pada produk."));
            return;
        } else if (isGap(title, plan)) {
            return;
        }
        cite(
                plan,
                words.say("In {0}, with outgo positive.", "Dalam {0}; pengeluaran bertanda positif.", words.unit())
                        + (runs.plansExpectedSales
                                ? words.say(
                                        " No plan was given, so the product's expected sales are taken for each year, with no launch costs.",
                                        " Tanpa rencana penjualan, dipakai perkiraan penjualan produk untuk setiap tahun, tanpa biaya peluncuran.")
                                : ""));
        List<JsonNode> years = plan.result().path("years").valueStream().toList();
        List<Column> columns = new ArrayList<>(List.of(Column.ofWords(words.say("Item", "Pos"))));
        years.forEach(year -> columns.add(Column.ofFigures(
                year.has("calendarYear")
                        ? year.path("calendarYear").asText()
                        : words.say("Year {0}", "Tahun {0}", year.path("year").asInt()))));
        List<List<String>> rows = new ArrayList<>();
        // Whatever the plan gives for a year is shown, so that its lines add up.
        years.get(0).fieldNames().forEachRemaining(field -> {
            boolean count = field.equals("sales") || field.equals("inForce");
            if (!field.equals("year")
                    && !field.equals("calendarYear")
                    && years.stream().anyMatch(year -> year.path(field).asDouble() != 0)) {
                rows.add(Stream.concat(
                                Stream.of(requireNonNullElse(
                                        words.term("plan." + field), Words.capitalised(Words.spaced(field)))),
                                years.stream()
                                        .map(year -> count
                                                ? language.number(
                                                        year.path(field).asDouble(), 0)
                                                : amount(year.path(field))))
                        .toList());
            }
        });
        body.table(columns, 1, rows);
        body.note(requireNonNull(runs.sales).mix().stream()
                .map(cell -> words.say(
                        "{0}. Sold each year: {1}.",
                        "{0}. Terjual per tahun: {1}.",
                        policy(cell.policy()),
                        cell.sales().stream()
                                .map(sold -> language.number(sold, sold == Math.rint(sold) ? 0 : 1))
                                .collect(Collectors.joining("; "))))
                .collect(Collectors.joining("\n")));

        remarks(List.of(plan), "notes");
    }

    void runs() {
        body.text(
                words.say(
                        "Each run is stored with all that it read, and can be replayed. The terms and assumptions above are those in its inputs. The ledger holds the hashes of this pack's two files, so a copy that has been edited no longer matches.",
                        "Setiap perhitungan disimpan bersama seluruh masukannya, dan dapat diulang. Ketentuan dan asumsi di atas berasal dari masukan itu. Buku audit menyimpan hash kedua berkas ini, sehingga salinan yang telah disunting tidak lagi cocok."));
        List<Calculation> calculations = runs.calculations();
        body.table(
                List.of(
                        Column.ofFigures(run()),
                        Column.ofWords(words.say("Type", "Jenis")),
                        Column.ofFigures(words.say("Ledger entry", "Entri buku audit")),
                        Column.ofFigures(words.say("The entry's hash, in two halves", "Hash entri, dalam dua baris"))),
                1,
                IntStream.range(0, stored.size())
                        .mapToObj(place -> List.of(
                                Long.toString(stored.get(place).id()),
                                calculations.get(place).type(),
                                Long.toString(stored.get(place).entry()),
                                stored.get(place).hash().replaceFirst("^.{32}", "$0\n")))
                        .toList());
    }

    /** Before a table, so that the two stay on one page. */
    void cite(Attempt attempt, String note) {
        body.note((note + " " + words.say("Source: run {0}.", "Sumber: perhitungan {0}.", id(attempt))).strip());
    }

    private String run() {
        return words.say("Run", "Perhitungan");
    }

    /** Two specimens may be alike, so a calculation is found by identity. */
    @SuppressWarnings("ReferenceEquality")
    private String id(Attempt attempt) {
        List<Calculation> calculations = runs.calculations();
        return IntStream.range(0, calculations.size())
                .filter(place -> calculations.get(place) == attempt.calculation())
                .mapToObj(place -> Long.toString(stored.get(place).id()))
                .findFirst()
                .orElseThrow();
    }

    /** What the runs themselves say of their figures, each sentence once. */
    private void remarks(List<Attempt> attempts, String field) {
        body.note(attempts.stream()
                .flatMap(attempt -> Stream.of(field, "warnings")
                        .flatMap(name -> words.translator().sentences(attempt.result(), name)))
                .distinct()
                .collect(Collectors.joining("\n")));
    }

    private boolean isGap(String name, Attempt attempt) {
        if (attempt.failed()) {
            gap.accept(
                    name,
                    words.say(
                            "It could not be calculated: {0}",
                            "Tidak dapat dihitung: {0}", words.translator().say(requireNonNull(attempt.refusal()))));
        }
        return attempt.failed();
    }

    private void failures(String name, Function<Specimen, @Nullable Attempt> run) {
        Map<Attempt, List<String>> failed = new LinkedHashMap<>();
        for (Specimen specimen : runs.specimens) {
            Attempt attempt = run.apply(specimen);
            if (attempt != null && attempt.failed()) {
                failed.computeIfAbsent(attempt, unseen -> new ArrayList<>()).add(letter(specimen));
            }
        }
        failed.forEach((attempt, letters) -> isGap(name + " (" + String.join(", ", letters) + ")", attempt));
    }

    private String policy(Policy policy) {
        return Words.capitalised(String.join("; ", clauses.parts(policy, any -> true)));
    }

    private Map<String, String> row(Specimen specimen) {
        return new LinkedHashMap<>(Map.of(words.say("Specimen", "Contoh"), letter(specimen)));
    }

    private static String letter(Specimen specimen) {
        return Character.toString('A' + specimen.place());
    }

    /** From rows of cells by title. The first few columns are of words. */
    private void table(List<Map<String, String>> rows, int ofWords) {
        List<String> titles =
                rows.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
        body.table(
                titles.stream()
                        .map(title -> new Column("", title, titles.indexOf(title) >= ofWords))
                        .toList(),
                1,
                rows.stream()
                        .map(row -> titles.stream()
                                .map(title -> row.getOrDefault(title, "–"))
                                .toList())
                        .toList());
    }

    private static IntToDoubleFunction series(Attempt attempt, String pointer) {
        JsonNode series = attempt.result().at(pointer);
        return year -> series.path(year).asDouble();
    }

    private String amount(JsonNode figure) {
        return figure.isNumber() ? words.amount(figure.asDouble()) : "–";
    }

    private String percent(JsonNode rate) {
        return rate.isNumber() ? language.percent(rate.asDouble(), 2) : "–";
    }
}

package org.dwiguna.export.papers;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.dwiguna.engine.input.Wording;
import org.dwiguna.engine.product.BenefitRow;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.Formulas;
import org.dwiguna.engine.product.Policy;
import org.dwiguna.engine.projection.Item;
import org.dwiguna.engine.projection.StepResult;
import org.dwiguna.export.papers.CustomerYears.Returns;
import org.dwiguna.export.print.Language;
import org.dwiguna.export.print.Paper;
import org.dwiguna.export.print.Paper.Column;
import org.dwiguna.export.print.Paper.Tone;

/** An illustrated policy's figures by year, with those that are guaranteed apart from the others. */
final class IllustrationValues {
    private static final int YEAR_OF_EXAMPLE = 10;

    private final Contract contract;
    private final Definition product;
    private final Policy policy;
    private final int term;
    private final Words words;
    private final Language language;
    private final Paper.Body body;
    private final CustomerYears guaranteed;
    private final Map<Returns, CustomerYears> cases = new EnumMap<>(Returns.class);

    IllustrationValues(Contract contract, Words words, Paper.Body body) {
        this.contract = contract;
        this.words = words;
        this.body = body;
        language = words.language();
        product = contract.definition();
        policy = contract.policy();
        term = contract.years();
        guaranteed = CustomerYears.guaranteed(contract);
        for (Returns returns : product.isUnitLinked() ? List.of(Returns.values()) : List.of(Returns.ZERO)) {
            cases.put(returns, CustomerYears.of(contract, returns));
        }
    }

    void write() {
        guaranteedValues();
        if (product.isUnitLinked()) {
            scenarios();
            chargesByYear();
        } else {
            otherValues();
        }
        example();
    }

    /** Of each case in which the fund runs out, or cannot pay a withdrawal. */
    void warnings() {
        List<String> lines = new ArrayList<>();
        cases.forEach((returns, years) -> {
            years.yearFundRunsOut()
                    .ifPresent(year -> lines.add(words.say(
                                    "With {0} returns, your fund runs out in year {1}, at age {2}. ",
                                    "Dengan hasil investasi {0}, nilai dana Anda habis pada tahun ke-{1}, pada usia {2} tahun. ",
                                    lower(returns),
                                    year,
                                    ageIn(year))
                            + (years.lasts(term)
                                    ? words.say(
                                            "Your cover goes on, but your savings are used up.",
                                            "Perlindungan tetap berlaku, tetapi tabungan Anda habis.")
                                    : words.say(
                                            "The policy then ends, and you have no cover.",
                                            "Polis lalu berakhir, dan Anda tidak lagi terlindungi."))));
            IntStream.rangeClosed(1, term)
                    .filter(year -> years.lasts(year) && years.end(year).withdrawn() < planned(year) - 0.005)
                    .findFirst()
                    .ifPresent(year -> lines.add(words.say(
                            "With {0} returns, the fund cannot pay all of the withdrawal planned for year {1}.",
                            "Dengan hasil investasi {0}, nilai dana tidak cukup untuk seluruh penarikan yang direncanakan pada tahun ke-{1}.",
                            lower(returns),
                            year)));
        });
        body.add(Tone.WARNING, String.join("\n", lines));
    }

    private void guaranteedValues() {
        String pay = words.say("What you pay", "Yang Anda bayar");
        String sure = words.say("Guaranteed", "Dijamin");
        YearTable table = byYear(term)
                .amounts(
                        pay,
                        words.say("Premium", "Premi"),
                        year -> guaranteed.total(
                                year, step -> step.step().premiums().regular()))
                .ifAny(
                        pay,
                        words.say("Top-up", "Top-up"),
                        year -> guaranteed.total(
                                year, step -> step.step().premiums().topUp()))
                .amounts(pay, words.say("Total so far", "Jumlah kumulatif"), this::paid);
        // With an empty fund nothing can be withdrawn, so a benefit that withdrawals reduce would be overstated.
        Formulas formulas = new Formulas(product);
        int known = contract.rows("benefits", BenefitRow.class).stream()
                        .anyMatch(placed -> formulas.reads(placed.row(), Formulas.WITHDRAWN))
                ? IntStream.rangeClosed(1, term)
                                .filter(year -> planned(year) > 0)
                                .findFirst()
                                .orElse(term + 1)
                        - 1
                : term;
        boolean any = false;
        for (Benefit benefit : benefits()) {
            IntToDoubleFunction least = year -> cases.values().stream()
                    .filter(years -> years.lasts(year))
                    .mapToDouble(years -> benefit.amount.applyAsDouble(years.end(year)))
                    .reduce(benefit.amount.applyAsDouble(guaranteed.end(year)), Math::min);
            if (table.any(least)) {
                any = true;
                table.column(sure, benefit.title, year -> year > known ? "*" : words.amount(least.applyAsDouble(year)));
            }
        }
        body.heading(words.say("What you pay, and what is guaranteed", "Yang Anda bayar, dan nilai yang dijamin"));
        body.text((!any
                        ? words.say(
                                "No amount of this policy is guaranteed.", "Tidak ada nilai polis ini yang dijamin.")
                        : product.isUnitLinked()
                                ? words.say(
                                        "Your fund is not guaranteed. The guaranteed amounts are paid even if it is worth nothing, but only while the policy is in force.",
                                        "Nilai dana Anda tidak dijamin. Nilai yang dijamin tetap dibayar walaupun nilai dana nol, tetapi hanya selama polis masih berlaku.")
                                : words.say(
                                        "The guaranteed amounts hold if every premium is paid when it is due.",
                                        "Nilai yang dijamin berlaku jika setiap premi dibayar tepat waktu."))
                + " " + units());
        table.addTo(body);
        if (any && known < term) {
            body.note(words.say(
                    "* This depends on what you have withdrawn. See “What the policy pays”.",
                    "* Bergantung pada jumlah yang telah Anda tarik. Lihat “Manfaat polis”."));
        }
    }

    private record Benefit(String title, ToDoubleFunction<StepResult> amount) {}

    private List<Benefit> benefits() {
        return List.of(
                new Benefit(words.say("Death benefit", "Manfaat meninggal"), StepResult::deathBenefit),
                new Benefit(words.say("Paid to you", "Manfaat tahapan"), StepResult::survivalBenefit),
                new Benefit(words.say("Cash value", "Nilai tunai"), StepResult::exitValue));
    }

    private String units() {
        return words.say(
                "Amounts are in {0}. Values are at each year's end, and the last cash value is the maturity benefit.",
                "Jumlah dalam {0}. Nilai dihitung pada akhir tahun polis, dan nilai tunai terakhir adalah manfaat akhir kontrak.",
                words.unit());
    }

    /** Of a traditional policy, where they are more than is guaranteed. */
    private void otherValues() {
        CustomerYears hoped = at(Returns.ZERO);
        YearTable table = byYear(term);
        for (Benefit benefit : benefits()) {
            IntToDoubleFunction amount = year -> benefit.amount.applyAsDouble(hoped.end(year));
            if (table.any(year -> amount.applyAsDouble(year) - benefit.amount.applyAsDouble(guaranteed.end(year)))) {
                table.amounts(words.say("Not guaranteed", "Tidak dijamin"), benefit.title, amount);
            }
        }
        if (!table.isEmpty()) {
            body.heading(words.say("Values that are not guaranteed", "Nilai yang tidak dijamin"));
            body.text(words.say(
                            "These totals include the guaranteed amounts, and any bonuses at the rates given above. You may get less. ",
                            "Jumlah ini mencakup nilai yang dijamin, serta bonus (jika ada) pada tingkat yang tercantum di atas. Anda dapat menerima lebih sedikit. ")
                    + (CustomerYears.followsReserve(contract)
                            ? words.say(
                                    "A value that is a share of the reserve changes if the insurer values its reserves differently.",
                                    "Nilai yang dihitung dari cadangan dapat berubah jika penanggung mengubah cara menghitung cadangannya.")
                            : ""));
            table.addTo(body);
        }
    }

    private void scenarios() {
        body.heading(words.say("Values that are not guaranteed", "Nilai yang tidak dijamin"));
        List<Definition.Fund> funds = CustomerYears.funds(product);
        double[] shares = contract.fundShares();
        body.text(words.say(
                        "What you get depends on what your funds earn. These three cases are examples, and not forecasts: you may get less than in any of them. Each return is for a year, before charges.",
                        "Yang Anda terima bergantung pada hasil investasi dana Anda. Ketiga skenario ini hanya contoh, bukan perkiraan: Anda dapat menerima lebih sedikit dari semuanya. Hasil investasi dihitung per tahun, sebelum biaya.")
                + (funds.stream().anyMatch(fund -> fund.negativeReturn() == null || fund.positiveReturn() == null)
                        ? words.say(
                                " A rate marked * is a standard example, since none is set for that fund.",
                                " Tingkat bertanda * adalah contoh standar, karena belum ditetapkan untuk dana tersebut.")
                        : ""));
        List<Column> columns = new ArrayList<>(List.of(
                Column.ofWords(words.say("Fund", "Dana investasi")),
                Column.ofFigures(words.say("Your share", "Porsi Anda"))));
        cases.keySet().forEach(returns -> columns.add(Column.ofFigures(title(returns))));
        body.table(
                columns,
                1,
                IntStream.range(0, funds.size())
                        .mapToObj(place -> {
                            Definition.Fund fund = funds.get(place);
                            return List.of(
                                    shares.length == 0 ? product.name() : fund.name(),
                                    language.percent(shares.length == 0 ? 1 : shares[place]),
                                    language.percent(Returns.NEGATIVE.of(fund))
                                            + (fund.negativeReturn() == null ? "*" : ""),
                                    language.percent(0),
                                    language.percent(Returns.POSITIVE.of(fund))
                                            + (fund.positiveReturn() == null ? "*" : ""));
                        })
                        .toList());

        int last = cases.values().stream().mapToInt(this::lastYear).max().orElseThrow();
        YearTable savings = byYear(last);
        threeCases(savings, words.say("Fund, not guaranteed", "Nilai dana, tidak dijamin"), StepResult::fund);
        if (anyCase(savings, step -> step.exitValue() - step.fund())) {
            threeCases(
                    savings,
                    words.say("Cash value, not guaranteed", "Nilai tunai, tidak dijamin"),
                    StepResult::exitValue);
            body.subheading(words.say(
                    "Your fund, and what you get if you leave", "Nilai dana, dan yang Anda terima jika berhenti"));
        } else {
            body.subheading(words.say(
                    "Your fund, which is what you get if you leave", "Nilai dana, yang Anda terima jika berhenti"));
        }
        body.note(units());
        savings.addTo(body);

        YearTable paid = byYear(last);
        threeCases(
                paid,
                words.say("Death benefit, not guaranteed", "Manfaat meninggal, tidak dijamin"),
                StepResult::deathBenefit);
        body.subheading(words.say("What is paid on death", "Yang dibayar jika meninggal dunia"));
        paid.addTo(body);

        YearTable moved = byYear(last);
        Map<String, ToDoubleFunction<StepResult>> movements = new LinkedHashMap<>();
        movements.put(words.say("Withdrawal, before any fee", "Penarikan, sebelum biaya"), StepResult::withdrawn);
        movements.put(words.say("Loyalty bonus", "Bonus loyalitas"), CustomerYears::loyaltyBonus);
        movements.put(words.say("Paid to you", "Manfaat tahapan"), StepResult::survivalBenefit);
        movements.values().removeIf(amount -> !anyCase(moved, amount));
        movements.forEach((group, amount) -> threeCases(moved, group, amount));
        if (!moved.isEmpty()) {
            body.subheading(words.say("Withdrawals and bonuses, not guaranteed", "Penarikan dan bonus, tidak dijamin"));
            body.note(words.say(
                    "The fund above is after these. A year with none is left out.",
                    "Nilai dana di atas sudah memperhitungkannya. Tahun tanpa transaksi tidak dicantumkan."));
            moved.only(year -> movements.values().stream()
                            .anyMatch(amount -> cases.values().stream()
                                    .anyMatch(years -> amount.applyAsDouble(years.end(year)) != 0)))
                    .addTo(body);
        }
    }

    private boolean anyCase(YearTable table, ToDoubleFunction<StepResult> amount) {
        return cases.values().stream().anyMatch(years -> table.any(year -> amount.applyAsDouble(years.end(year))));
    }

    private void threeCases(YearTable table, String group, ToDoubleFunction<StepResult> amount) {
        cases.forEach((returns, years) -> table.column(
                group,
                title(returns),
                year -> years.lasts(year)
                        ? words.amount(amount.applyAsDouble(years.end(year)))
                        : words.say("Ended", "Berakhir")));
    }

    private void chargesByYear() {
        CustomerYears years = at(Returns.POSITIVE);
        YearTable table = byYear(lastYear(years));
        Map<String, ToDoubleFunction<StepResult>> lines = new LinkedHashMap<>();
        lines.put(
                words.say("Taken from premiums", "Biaya akuisisi dan top-up"),
                step -> step.step().premiums().total() - step.step().units().allocated());
        for (Item item : Item.ALL) {
            String title = words.term("charge." + Wording.of(item));
            if (title != null) {
                lines.put(title, step -> step.amount(item));
            }
        }
        lines.forEach((title, amount) -> table.ifAny("", title, year -> years.total(year, amount)));
        table.amounts(
                "",
                words.say("Total", "Jumlah"),
                year -> lines.values().stream()
                        .mapToDouble(amount -> years.total(year, amount))
                        .sum());
        table.ifAny(
                "",
                words.say("Surrender charge, if you leave", "Biaya penebusan, jika berhenti"),
                year -> year == term
                        ? 0
                        : Math.max(0, years.end(year).fund() - years.end(year).exitValue()));
        body.heading(words.say("Your charges year by year", "Biaya Anda per tahun"));
        body.note(words.say(
                "In {0}, with positive returns. With lower returns, fees on the fund are less, and insurance may cost more. A negative amount is in your favour.",
                "Dalam {0}, dengan hasil investasi positif. Jika hasilnya lebih rendah, biaya pengelolaan lebih kecil, dan biaya asuransi dapat lebih besar. Jumlah negatif menguntungkan Anda.",
                words.unit()));
        table.addTo(body);
    }

    private void example() {
        CustomerYears years = product.isUnitLinked() ? at(Returns.ZERO) : guaranteed;
        int year = Math.min(YEAR_OF_EXAMPLE, lastYear(years) / 2);
        if (year > 0) {
            body.heading(words.say("An example", "Contoh"));
            body.text(words.say(
                    "By the end of year {0} you will have paid {1}. {2}, a death claim then pays {3}. If you surrender the policy instead, you get {4}.",
                    "Sampai akhir tahun ke-{0}, Anda telah membayar {1}. {2}, klaim meninggal saat itu dibayar sebesar {3}. Jika Anda menebus polis saat itu, Anda menerima {4}.",
                    year,
                    words.money(paid(year)),
                    product.isUnitLinked()
                            ? words.say("With zero returns", "Dengan hasil investasi nol")
                            : words.say("Counting only what is guaranteed", "Dari nilai yang dijamin saja"),
                    words.money(years.end(year).deathBenefit()),
                    words.money(years.end(year).exitValue())));
        }
    }

    private YearTable byYear(int last) {
        return new YearTable(words, 1, last).key(words.say("Age", "Usia"), year -> Integer.toString(ageIn(year)));
    }

    private int ageIn(int year) {
        return policy.age() + year - 1;
    }

    private double paid(int year) {
        return guaranteed.end(year).step().premiums().paidToDate();
    }

    private double planned(int year) {
        return Policy.Movement.total(policy.withdrawals(), year);
    }

    private CustomerYears at(Returns returns) {
        return requireNonNull(cases.get(returns));
    }

    /** The last year that the policy begins. */
    private int lastYear(CustomerYears years) {
        return years.lasts(term) ? term : years.yearFundRunsOut().orElse(term);
    }

    private String lower(Returns returns) {
        return switch (returns) {
            case NEGATIVE -> words.say("negative", "negatif");
            case ZERO -> words.say("zero", "nol");
            case POSITIVE -> words.say("positive", "positif");
        };
    }

    private String title(Returns returns) {
        return words.say("{0} return", "Hasil {1}", Words.capitalised(lower(returns)), lower(returns));
    }
}

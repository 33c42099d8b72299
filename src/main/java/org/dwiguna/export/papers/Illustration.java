package org.dwiguna.export.papers;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.dwiguna.calculation.Quote;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.SchemaName;
import org.dwiguna.engine.product.Attribute;
import org.dwiguna.engine.product.Contract;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.Formulas;
import org.dwiguna.engine.product.Life;
import org.dwiguna.engine.product.PlacedRow;
import org.dwiguna.engine.product.Policy;
import org.dwiguna.engine.product.Row;
import org.dwiguna.export.print.Language;
import org.dwiguna.export.print.Paper;
import org.dwiguna.export.print.Paper.Tone;
import org.jspecify.annotations.Nullable;

/**
 * The customer's illustration of one quote: its frame and its first page, around {@link IllustrationTerms} and
 * {@link IllustrationValues}. Each names the tables and fields that it shows, so no assumption can slip in.
 */
public final class Illustration {
    private static final int LONGEST_NAME = 120;

    /** What the person who prints it chooses. The names are printed, and are stored nowhere. */
    @SchemaName("IllustrationOptions")
    public record Options(
            @Nullable Language language,
            @Nullable String insured,
            @Nullable String holder,
            @Nullable String agent) implements Checked {
        @Override
        public void check(Problems problems) {
            Letterhead.checkLength(insured, LONGEST_NAME, "insured", problems);
            Letterhead.checkLength(holder, LONGEST_NAME, "holder", problems);
            Letterhead.checkLength(agent, LONGEST_NAME, "agent", problems);
        }
    }

    private final Quote quote;
    private final Contract contract;
    private final Definition product;
    private final Policy policy;
    private final int term;
    private final Words words;
    private final Language language;
    private final Clauses clauses;
    private final Paper.Body body = new Paper.Body();
    private final IllustrationValues values;

    private Illustration(Quote quote, Contract contract, Language language) {
        this.quote = quote;
        this.contract = contract;
        this.language = language;
        product = contract.definition();
        policy = contract.policy();
        term = contract.years();
        words = Words.of(language, product);
        clauses = new Clauses(words, product);
        values = new IllustrationValues(contract, words, body);
    }

    /**
     * Writes it.
     *
     * @param contract the one that was quoted, at its premium
     * @param number of the stored quote; null for one that is only tried
     */
    public static Paper of(
            Quote quote,
            Contract contract,
            @Nullable Long number,
            Options options,
            Letterhead letterhead,
            Instant now) {
        return new Illustration(quote, contract, requireNonNullElse(options.language(), Language.ID))
                .write(number, options, letterhead, now);
    }

    private Paper write(@Nullable Long number, Options options, Letterhead letterhead, Instant now) {
        if (!letterhead.isNamed()) {
            body.add(Tone.GAP, words.say("The insurer's name has not been set.", "Nama penanggung belum diatur."));
        }
        body.text(Letterhead.in(language, letterhead.introduction()));
        summary(number, options);
        warnings();
        new IllustrationTerms(contract, quote.riders(), words, clauses, body).write();
        values.write();
        notes();
        body.text(Letterhead.in(language, letterhead.notice()));
        return new Paper(
                language,
                letterhead.sender(),
                words.say("Your benefit illustration", "Ilustrasi manfaat Anda"),
                productName(),
                (number == null
                                ? words.say("No quote number", "Tanpa nomor penawaran")
                                : words.say("Quote no. {0}", "Penawaran no. {0}", number))
                        + " · " + language.date(quote.date()) + " · "
                        + Words.capitalised(clauses.life(policy.life())),
                stamp(number, LocalDate.ofInstant(now, ZoneId.systemDefault())),
                now,
                body.blocks());
    }

    private @Nullable String stamp(@Nullable Long number, LocalDate today) {
        LocalDate until = quote.validUntil();
        if (Boolean.TRUE.equals(quote.draft())) {
            return words.say(
                    "DRAFT: this version is not approved. Not for customers.",
                    "DRAF: versi ini belum disetujui. Bukan untuk nasabah.");
        } else if (number == null || until == null) {
            return words.say("SPECIMEN: this is not an offer.", "CONTOH: ini bukan penawaran.");
        }
        return until.isBefore(today)
                ? words.say("EXPIRED: ask for a new quote.", "KEDALUWARSA: mintalah penawaran baru.")
                : null;
    }

    /** The version comes first, where a long name cannot push it off the page. */
    private String productName() {
        Integer version = quote.version();
        return (version == null
                        ? product.code()
                        : words.say("{0}, version {1}", "{0}, versi {1}", product.code(), version))
                + " · " + product.name();
    }

    private void summary(@Nullable Long number, Options options) {
        List<List<String>> facts = new ArrayList<>();
        fact(facts, words.say("Product", "Produk"), productName());
        LocalDate until = quote.validUntil();
        fact(
                facts,
                words.say("Quote", "Penawaran"),
                (number == null ? "" : words.say("No. {0}, ", "No. {0}, ", number))
                        + language.date(quote.date())
                        + (until == null
                                ? ""
                                : words.say("; valid until {0}", "; berlaku sampai {0}", language.date(until))));
        LocalDate start = policy.issueDate();
        fact(
                facts,
                words.say("Start of the policy", "Tanggal mulai polis"),
                start == null || start.equals(quote.date())
                        ? null
                        : words.say(
                                "{0}. Ages are those on that day.",
                                "{0}. Usia dihitung pada tanggal itu.", language.date(start)));
        fact(facts, words.say("Policyholder", "Pemegang polis"), options.holder());
        fact(facts, words.say("Insured person", "Tertanggung"), person(options.insured(), policy.life()));
        fact(facts, words.say("Second insured person", "Tertanggung kedua"), person(null, policy.secondLife()));
        fact(facts, words.say("Payor", "Pembayar premi"), person(null, policy.payor()));
        fact(facts, words.say("Agent", "Tenaga pemasar"), options.agent());
        Double cover = policy.sumAssured();
        fact(facts, words.say("Sum assured", "Uang pertanggungan"), cover == null ? null : words.money(cover));
        fact(
                facts,
                words.say("Cover lasts", "Masa asuransi"),
                words.say("{0} years, to age {1}", "{0} tahun, sampai usia {1} tahun", term, policy.age() + term));
        fact(facts, words.say("Premium", "Premi"), premium());
        if (policy.regularTopUp() > 0) {
            fact(
                    facts,
                    words.say("Regular top-up", "Top-up berkala"),
                    words.say("{0} a year", "{0} per tahun", words.money(policy.regularTopUp())));
        }
        if (policy.instalments() > 1 || policy.regularTopUp() > 0) {
            fact(
                    facts,
                    words.say("You pay", "Yang Anda bayar"),
                    words.money(quote.due()) + " "
                            + switch (policy.instalments()) {
                                case 12 -> words.say("each month", "setiap bulan");
                                case 4 -> words.say("each quarter", "setiap tiga bulan");
                                case 2 -> words.say("each half-year", "setiap enam bulan");
                                default -> words.say("each year", "setiap tahun");
                            });
        }
        fact(facts, words.say("Further top-ups", "Top-up sekaligus"), movements(policy.topUps()));
        fact(facts, words.say("Planned withdrawals", "Rencana penarikan"), movements(policy.withdrawals()));
        fact(
                facts,
                words.say("Premium holidays", "Cuti premi"),
                policy.premiumHolidays() == null
                        ? null
                        : language.all(policy.premiumHolidays().stream()
                                .map(clauses::years)
                                .toList()));
        fact(facts, words.say("Riders", "Asuransi tambahan"), String.join(", ", quote.riders()));
        fact(facts, words.say("Your choices", "Pilihan Anda"), choices());
        body.facts(facts);
    }

    private static void fact(List<List<String>> facts, String name, @Nullable String value) {
        if (value != null && !value.isBlank()) {
            facts.add(List.of(name, value));
        }
    }

    private @Nullable String person(@Nullable String name, @Nullable Life life) {
        return life == null
                ? null
                : name == null || name.isBlank()
                        ? Words.capitalised(clauses.life(life))
                        : name + "; " + clauses.life(life);
    }

    private String premium() {
        String amount = words.money(contract.premium());
        return contract.premiumYears() > 1
                ? words.say(
                        "{0} a year, for {1} years", "{0} per tahun, selama {1} tahun", amount, contract.premiumYears())
                : words.say("{0}, in the first year only", "{0}, hanya pada tahun pertama", amount);
    }

    private String movements(@Nullable List<Policy.Movement> movements) {
        return requireNonNullElse(movements, List.<Policy.Movement>of()).stream()
                .filter(one -> one.years().first() <= term)
                .map(one -> words.money(one.amount()) + ", " + clauses.years(one.years()))
                .collect(Collectors.joining("\n"));
    }

    /** The declared attributes that a term of the policy tests or reads, and not those that only the insurer's costs do. */
    private String choices() {
        Formulas formulas = new Formulas(product);
        List<Row> terms = product.rows().stream()
                .filter(placed -> !placed.table().startsWith("bases")
                        && !Set.of("expenses", "transitions").contains(placed.table()))
                .<Row>map(PlacedRow::row)
                .toList();
        List<String> choices = new ArrayList<>();
        for (Attribute attribute : requireNonNullElse(product.attributes(), List.<Attribute>of())) {
            String name = attribute.name();
            Object value = contract.attribute(name);
            if (value != null
                    && terms.stream()
                            .anyMatch(row -> (row.when() != null && row.when().containsKey(name))
                                    || formulas.attributesRead(row).contains(name))) {
                choices.add(Words.spaced(name) + ": " + clauses.plain(value));
            }
        }
        return Words.capitalised(String.join("; ", choices));
    }

    private void warnings() {
        if (!quote.referrals().isEmpty()) {
            body.add(
                    Tone.WARNING,
                    words.say(
                            "An underwriter must see this application first, and the terms may change. {0}",
                            "Permohonan ini harus diperiksa underwriter lebih dahulu, dan ketentuannya dapat berubah. {0}",
                            String.join(" ", quote.referrals())));
        }
        values.warnings();
    }

    private void notes() {
        body.heading(words.say("Please note", "Penting untuk diketahui"));
        body.text(
                words.say(
                        "This illustration follows one person who stays alive, pays as planned, keeps the policy and makes no claim. Ages are those at the start of each policy year. It is not a contract: the policy's own wording decides what is paid, and lists the exclusions.",
                        "Ilustrasi ini mengikuti satu orang yang tetap hidup, membayar sesuai rencana, mempertahankan polis, dan tidak mengajukan klaim. Usia dihitung pada awal setiap tahun polis. Ilustrasi ini bukan kontrak: ketentuan polis menentukan apa yang dibayar, dan memuat pengecualiannya."));
        if (product.isUnitLinked()) {
            body.text(
                    words.say(
                            "You bear the investment risk, and may get back less than you paid. Charges are taken from the fund even in years when you pay nothing.",
                            "Risiko investasi ditanggung oleh Anda, dan Anda dapat menerima lebih sedikit dari yang telah dibayar. Biaya tetap dipotong dari nilai dana pada tahun ketika Anda tidak membayar."));
        }
    }
}

package org.dwiguna.export.papers;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.dwiguna.calculation.ProductVersion;
import org.dwiguna.checks.Finding;
import org.dwiguna.engine.input.SchemaName;
import org.dwiguna.engine.input.Wording;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.References;
import org.dwiguna.export.print.Language;
import org.dwiguna.export.print.Paper;
import org.dwiguna.export.print.Paper.Column;
import org.dwiguna.export.print.Paper.Tone;
import org.jspecify.annotations.Nullable;

/**
 * The draft from which an actuary files one version of a product. {@link FilingChanges} writes its suggestion,
 * {@link FilingTerms} the parts that rows give, and {@link FilingFigures} those that runs give.
 */
public final class FilingPack {
    /** What the regulator may need. It is a suggestion, and the actuary decides. */
    @SchemaName("FilingSuggestion")
    public enum Suggestion {
        APPROVAL,
        REPORT,
        /** The articles that were read do not say. */
        UNDECIDED
    }

    /**
     * A version, with all that is known of it.
     *
     * @param definition with any assumption sets merged in; {@code earlier} likewise, of the version that it changes
     * @param waivers the approver's reasons, by the code of the finding
     */
    public record Version(
            ProductVersion stored,
            @Nullable LocalDate effective,
            Definition definition,
            References references,
            @Nullable Definition earlier,
            List<Finding> findings,
            Map<String, String> waivers,
            List<Source> sources) {}

    /** Where a stored table, lookup, scenario set or assumption came from, in the words of whoever stored it. */
    public record Source(String name, int version, String source) {}

    /** A run as it was stored, with the number and the hash of its entry in the ledger. */
    public record StoredRun(long id, long entry, String hash) {}

    /** {@code gaps} names what a person has yet to write. */
    public record Written(Paper paper, Suggestion suggestion, List<String> gaps) {}

    private final Version version;
    private final Definition product;
    private final FilingRuns runs;
    private final Words words;
    private final Language language;
    private final Clauses clauses;
    private final Paper.Body body = new Paper.Body();
    private final List<String> gaps = new ArrayList<>();
    private final FilingFigures figures;
    private int sections;

    private FilingPack(Version version, FilingRuns runs, List<StoredRun> stored, Language language) {
        this.version = version;
        this.runs = runs;
        this.language = language;
        product = version.definition();
        words = Words.of(language, product);
        clauses = new Clauses(words, product);
        figures = new FilingFigures(product, runs, stored, words, clauses, body, this::gap);
    }

    /** {@code stored} has one for each of the runs' calculations, in their order. */
    public static Written of(
            long id,
            Version version,
            FilingRuns runs,
            List<StoredRun> stored,
            Language language,
            Letterhead letterhead,
            String author,
            Instant now) {
        return new FilingPack(version, runs, stored, language).write(id, letterhead, author, now);
    }

    private Written write(long id, Letterhead letterhead, String author, Instant now) {
        String status = version.stored().status();
        String named = words.say(
                "{0}, version {1}",
                "{0}, versi {1}", product.code(), version.stored().version());
        body.text(
                words.say(
                        "This is a draft for the actuary, made from the product's stored rows and runs. It is not the regulator's form, and OJK has not seen or approved it. A yellow box marks what only a person can write. Each table of results names the stored run that gave it.",
                        "Dokumen ini adalah draf untuk aktuaris, disusun dari baris produk dan perhitungan yang tersimpan. Ini bukan formulir regulator, dan belum dilihat atau disetujui OJK. Kotak kuning menandai bagian yang harus ditulis sendiri. Setiap tabel hasil menyebut perhitungan tersimpan yang menjadi sumbernya. Temuan dan peringatan dari program ditulis dalam bahasa Inggris."));
        if (!letterhead.isNamed()) {
            gap(words.say("The insurer's name", "Nama penanggung"), "");
        }
        LocalDate effective = version.effective();
        body.facts(List.of(
                List.of(words.say("Product", "Produk"), named + " · " + product.name()),
                List.of(
                        "Status",
                        Words.capitalised(requireNonNullElse(words.term("status." + status), status))
                                + (effective == null
                                        ? ""
                                        : words.say(
                                                "; in force from {0}",
                                                "; berlaku sejak {0}", language.date(effective)))),
                List.of(
                        words.say("Pack", "Berkas"),
                        words.say(
                                "No. {0}, made by {1} on {2}",
                                "No. {0}, dibuat oleh {1} pada {2}", id, author, day(now)))));

        section("Approval or a report", "Persetujuan atau pelaporan");
        Suggestion suggestion = new FilingChanges(version, runs, words, body, figures).write();
        gap(
                words.say(
                        "The actuary's decision between approval and a report",
                        "Keputusan aktuaris: persetujuan atau pelaporan"),
                "");
        FilingTerms terms = new FilingTerms(version, runs, words, clauses, body, this::gap);
        section("The product", "Deskripsi produk");
        terms.description();
        section("Methods and assumptions", "Metode dan asumsi");
        terms.assumptions();
        section("Specimen premiums, reserves and cash values", "Contoh premi, cadangan dan nilai tunai");
        figures.specimens();
        section("Profit tests and sensitivities", "Uji profitabilitas dan sensitivitas");
        figures.profits();
        section("The margin under PSAK 117", "Marjin menurut PSAK 117");
        figures.margin();
        section("Projection of income and outgo", "Proyeksi pendapatan dan pengeluaran");
        figures.plan();
        section("Findings and waivers", "Temuan dan dispensasi");
        findings();
        section("Who approved it", "Riwayat persetujuan");
        history();
        section("Other parts of the filing", "Kelengkapan lain");
        otherParts();
        section("The runs behind this pack", "Perhitungan yang mendasari berkas ini");
        figures.runs();

        boolean approved = status.equals("approved") || status.equals("retired");
        return new Written(
                new Paper(
                        language,
                        letterhead.sender(),
                        words.say("Filing pack", "Berkas pengajuan produk"),
                        named + " · " + product.name(),
                        words.say("Filing pack no. {0} · {1}", "Berkas pengajuan no. {0} · {1}", id, day(now)),
                        words.say(
                                        "DRAFT for the actuary: not the regulator's form.",
                                        "DRAF untuk aktuaris: bukan formulir regulator.")
                                + (approved
                                        ? ""
                                        : words.say(" This version is not approved.", " Versi ini belum disetujui.")),
                        now,
                        body.blocks()),
                suggestion,
                List.copyOf(gaps));
    }

    private void section(String english, String indonesian) {
        sections++;
        body.heading(sections + ". " + words.say(english, indonesian));
    }

    private void gap(String name, String more) {
        gaps.add(name);
        body.add(
                Tone.GAP,
                words.say("[TO BE WRITTEN] {0}. {1}", "[PERLU DILENGKAPI] {0}. {1}", name, more)
                        .strip());
    }

    private String day(Instant time) {
        return language.date(LocalDate.ofInstant(time, ZoneId.systemDefault()));
    }

    private void findings() {
        body.text(
                version.stored().status().equals("draft")
                        ? words.say(
                                "The checks were run for this pack.", "Pemeriksaan dijalankan saat berkas ini dibuat.")
                        : words.say(
                                "These are the findings that were stored when the version was submitted.",
                                "Berikut temuan yang disimpan ketika versi ini diajukan."));
        body.table(
                List.of(
                        Column.ofWords(words.say("Check", "Pemeriksaan")),
                        Column.ofWords(words.say("Finding", "Temuan")),
                        Column.ofWords(words.say("Waiver", "Dispensasi"))),
                1,
                version.findings().stream()
                        .map(finding -> List.of(
                                words.term("severity." + Wording.of(finding.severity())) + "\n" + finding.code(),
                                words.translator().say(finding.said())
                                        + (finding.source() == null
                                                ? ""
                                                : "\n"
                                                        + words.say(
                                                                "Source: {0}",
                                                                "Sumber: {0}",
                                                                words.translator()
                                                                        .phrase(finding.source()))),
                                finding.severity() != Finding.Severity.REGULATORY
                                        ? "–"
                                        : version.waivers()
                                                .getOrDefault(
                                                        finding.code(), words.say("Not waived", "Tanpa dispensasi"))))
                        .toList());
        if (version.findings().isEmpty()) {
            body.text(words.say(
                    "There is no finding, and so no waiver.", "Tidak ada temuan, sehingga tidak ada dispensasi."));
        }
        if (product.packs() == null || product.packs().isEmpty()) {
            body.note(words.say(
                    "The product names no optional pack of checks, such as a regulator's.",
                    "Produk ini tidak memilih paket pemeriksaan tambahan, misalnya paket regulasi."));
        }
    }

    private void history() {
        List<ProductVersion.Act> acts = version.stored().history();
        body.table(
                List.of(
                        Column.ofWords(words.say("Step", "Langkah")),
                        Column.ofWords(words.say("By", "Oleh")),
                        Column.ofWords(words.say("On", "Tanggal")),
                        Column.ofWords(words.say("Reason", "Alasan"))),
                1,
                acts.stream()
                        .map(act -> List.of(
                                requireNonNullElse(words.term("act." + act.action()), act.action()),
                                act.actor(),
                                day(act.at()),
                                (requireNonNullElse(act.reason(), "")
                                                + (act.flag() == null
                                                        ? ""
                                                        : "\n"
                                                                + words.say(
                                                                        "Flagged: {0}",
                                                                        "Ditandai: {0}",
                                                                        words.translator()
                                                                                .phrase(act.flag()))))
                                        .strip()))
                        .distinct()
                        .toList());
        if (acts.stream().noneMatch(act -> act.action().equals("approved"))) {
            body.add(
                    Tone.WARNING,
                    words.say("Nobody has approved this version.", "Versi ini belum disetujui siapa pun."));
        }
    }

    private void otherParts() {
        body.text(
                words.say(
                        "Articles 36 and 69 of POJK 8/2024 ask for these too. They were read in a third party's copy.",
                        "Pasal 36 dan 69 POJK 8/2024 juga meminta hal berikut. Ketentuan itu dibaca dari salinan pihak ketiga."));
        gap(words.say("The regulator's own form", "Formulir dari regulator"), "");
        gap(words.say("The product committee's self-assessment", "Penilaian mandiri komite pengembangan produk"), "");
        gap(words.say("A specimen policy", "Spesimen polis"), "");
        if (product.sharia() != null) {
            gap(words.say("The sharia supervisory board's opinion", "Opini Dewan Pengawas Syariah"), "");
        }
        gap(
                words.say("The study before launch", "Kajian sebelum peluncuran"),
                words.say(
                        "It covers the business plan, financial health, underwriting, pricing, reinsurance, volume, systems, staff, risk management, the target market, training and sales information.",
                        "Kajian mencakup rencana bisnis, kesehatan keuangan, underwriting, penetapan premi, reasuransi, volume, sistem, sumber daya manusia, manajemen risiko, target pasar, pelatihan dan informasi penjualan."));
        gap(words.say("The actuary's name, date and signature", "Nama, tanggal dan tanda tangan aktuaris"), "");
    }
}

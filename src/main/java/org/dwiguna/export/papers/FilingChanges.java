package org.dwiguna.export.papers;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.export.papers.FilingPack.Suggestion;
import org.dwiguna.export.papers.FilingPack.Version;
import org.dwiguna.export.print.Language;
import org.dwiguna.export.print.Paper;
import org.dwiguna.export.print.Paper.Column;

/** A filing pack's suggestion of approval or a report, with the before-and-after matrix that it follows from. */
final class FilingChanges {
    private final Version version;
    private final Definition product;
    private final FilingRuns runs;
    private final Words words;
    private final Language language;
    private final Paper.Body body;
    private final FilingFigures figures;

    FilingChanges(Version version, FilingRuns runs, Words words, Paper.Body body, FilingFigures figures) {
        this.version = version;
        this.runs = runs;
        this.words = words;
        this.body = body;
        this.figures = figures;
        product = version.definition();
        language = words.language();
    }

    Suggestion write() {
        Definition earlier = version.earlier();
        FilingRuns.Attempt difference = runs.difference;
        List<JsonNode> changes = difference == null
                ? List.of()
                : difference.result().path("changes").valueStream().toList();
        List<Bearing> bearings = changes.stream()
                .map(change -> Bearing.of(change, requireNonNull(earlier), product))
                .toList();
        boolean savings = Bearing.hasSavings(product) || (earlier != null && Bearing.hasSavings(earlier));
        Suggestion suggestion;
        if (earlier == null) {
            suggestion = savings ? Suggestion.APPROVAL : Suggestion.UNDECIDED;
            body.text(
                    savings
                            ? words.say(
                                    "Suggestion: seek approval. It replaces no version in force, so this is taken to be a new product, and it has savings or a cash value.",
                                    "Saran: ajukan persetujuan. Versi ini tidak menggantikan versi yang berlaku, sehingga produk ini dianggap baru, dan produk ini memiliki unsur tabungan atau nilai tunai.")
                            : words.say(
                                    "No suggestion. This is taken to be a new product, but its rows show no savings or cash value, so the ground for approval below does not apply. Other grounds were not checked.",
                                    "Tidak ada saran. Produk ini dianggap baru, tetapi tidak memiliki unsur tabungan atau nilai tunai, sehingga dasar persetujuan di bawah tidak berlaku. Dasar lain tidak diperiksa."));
        } else if (savings && bearings.stream().anyMatch(Bearing::needsApproval)) {
            suggestion = Suggestion.APPROVAL;
            body.text(words.say(
                    "Suggestion: seek approval. The product has savings or a cash value, and the risks covered or the method of cash value change ({0} below).",
                    "Saran: ajukan persetujuan. Produk memiliki unsur tabungan atau nilai tunai, dan risiko yang ditanggung atau metode nilai tunai berubah ({0} di bawah).",
                    numbers(bearings, Bearing::needsApproval)));
        } else {
            suggestion = Suggestion.REPORT;
            Predicate<Bearing> near = bearing -> bearing != Bearing.NEITHER;
            body.text(
                    words.say("Suggestion: a report, within 5 working days. ", "Saran: pelaporan, dalam 5 hari kerja. ")
                            + (savings
                                    ? words.say(
                                            "No change alters the risks covered or the method of cash value.",
                                            "Tidak ada perubahan pada risiko yang ditanggung atau metode nilai tunai.")
                                    : words.say(
                                            "Neither version has savings or a cash value.",
                                            "Kedua versi tidak memiliki unsur tabungan atau nilai tunai."))
                            + (savings && bearings.stream().anyMatch(near)
                                    ? words.say(
                                            " But the amount of the cash value or the extent of cover moves ({0} below), and the actuary must judge whether that counts.",
                                            " Namun besar nilai tunai atau luas perlindungan berubah ({0} di bawah), dan aktuaris perlu menilai apakah itu termasuk.",
                                            numbers(bearings, near))
                                    : ""));
        }
        body.note(
                words.say(
                        "By articles 32 and 42 of POJK 8/2024, a product with savings or a cash value needs OJK's approval when it is new, or when the risks covered or the method of cash value change. Any other change is reported. That was read in a third party's copy of the regulation: check it against the official text.",
                        "Menurut Pasal 32 dan 42 POJK 8/2024, produk dengan unsur tabungan atau nilai tunai memerlukan persetujuan OJK jika produk itu baru, atau jika risiko yang ditanggung atau metode nilai tunai berubah. Perubahan lain dilaporkan. Ketentuan ini dibaca dari salinan pihak ketiga: cocokkan dengan teks resmi."));
        if (difference != null) {
            matrix(difference, changes, bearings, requireNonNull(earlier));
        }
        return suggestion;
    }

    private String numbers(List<Bearing> bearings, Predicate<Bearing> wanted) {
        List<String> numbers = new ArrayList<>();
        for (int place = 0; place < bearings.size(); place++) {
            if (wanted.test(bearings.get(place))) {
                numbers.add(Integer.toString(place + 1));
            }
        }
        return "no. " + language.all(numbers);
    }

    private void matrix(
            FilingRuns.Attempt difference, List<JsonNode> changes, List<Bearing> bearings, Definition earlier) {
        int from = difference.result().path("fromVersion").path("version").asInt();
        body.subheading(words.say("Before and after", "Matriks sebelum dan sesudah"));
        figures.cite(difference, "");
        List<List<String>> rows = new ArrayList<>();
        for (JsonNode change : changes) {
            ChangeInWords said = ChangeInWords.of(change, earlier, product, language);
            rows.add(List.of(
                    Integer.toString(rows.size() + 1),
                    said.what(),
                    said.before(),
                    said.after(),
                    switch (bearings.get(rows.size())) {
                        case RISKS -> words.say("Changes the risks covered", "Mengubah risiko yang ditanggung");
                        case METHOD -> words.say("Changes the method of cash value", "Mengubah metode nilai tunai");
                        case AMOUNT_OF_VALUE ->
                            words.say(
                                    "May move cash values, by the same method",
                                    "Dapat mengubah nilai tunai, dengan metode yang sama");
                        case EXTENT_OF_COVER ->
                            words.say("Same risks; other amounts or limits", "Risiko sama; jumlah atau batas berubah");
                        case NEITHER -> words.say("Neither risks nor cash values", "Bukan risiko maupun nilai tunai");
                    }));
        }
        body.table(
                List.of(
                        Column.ofFigures("No."),
                        Column.ofWords(words.say("What", "Hal")),
                        Column.ofWords(words.say("Before (version {0})", "Sebelum (versi {0})", from)),
                        Column.ofWords(words.say(
                                "After (version {0})",
                                "Sesudah (versi {0})", version.stored().version())),
                        Column.ofWords(words.say("Bearing", "Dampak"))),
                1,
                rows);
        if (rows.isEmpty()) {
            body.text(words.say("Nothing differs from version {0}.", "Tidak ada perbedaan dengan versi {0}.", from));
        }
    }
}

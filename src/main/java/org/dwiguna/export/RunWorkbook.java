package org.dwiguna.export;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellType;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellReference;
import org.apache.poi.xssf.streaming.SXSSFWorkbook;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.dwiguna.calculation.Calculator;
import org.dwiguna.calculation.Request;
import org.dwiguna.documents.Binder;
import org.dwiguna.documents.Documents;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.evidence.RunRecord;
import org.dwiguna.export.Styles.Look;
import org.dwiguna.export.live.Book;
import org.dwiguna.export.live.CompanyModel;
import org.dwiguna.export.live.Model;

/** A stored run as an xlsx file: live formulas where the run has them, and always its stored values. */
public final class RunWorkbook {
    /** POI evaluates a chain of cells by recursion, and a long term at several trial premiums makes a deep one. */
    private static final long STACK_BYTES = 256L << 20;

    private final RunRecord run;
    private final JsonNode result;
    private final Calculator calculator;

    private RunWorkbook(RunRecord run, Calculator calculator) {
        this.run = run;
        this.result = Documents.parse(run.result());
        this.calculator = calculator.as(run.engine());
    }

    public static byte[] of(RunRecord run, Calculator calculator) {
        return of(run, calculator, () -> {});
    }

    /** {@code onFault} hears of formulas that do not give the stored result, which is a fault of Dwiguna's. */
    @Internal
    public static byte[] of(RunRecord run, Calculator calculator, Runnable onFault) {
        CompletableFuture<byte[]> file = CompletableFuture.supplyAsync(
                () -> new RunWorkbook(run, calculator).write(onFault),
                task -> new Thread(null, task, "workbook", STACK_BYTES).start());
        return file.join();
    }

    private byte[] write(Runnable onFault) {
        try {
            // A search can miss a premium whose profit has jumps. It is then taken as a value, and the summary says so.
            return solving().or(() -> live(false)).orElseGet(() -> {
                onFault.run();
                return valuesOnly(
                        "Formulas could not reproduce this run. That is a fault in Dwiguna, and the server has logged it.");
            });
        } catch (NoModel none) {
            return valuesOnly(
                    "Formulas are written for pricing, reserve and profit-test runs, for business plans, impacts and reviews, and for PSAK 117 and studies unless they have too many groups.");
        } catch (Book.TooLarge tooLarge) {
            return valuesOnly(
                    "This policy has so many steps and columns that its formulas would not fit in the server's memory.");
        } catch (Page.FormulaTooLong tooLong) {
            return valuesOnly("So many rows apply to this policy that a formula would be too long for a spreadsheet.");
        } catch (Refusal refusal) {
            return valuesOnly("This release cannot calculate the run again: " + refusal.getMessage());
        }
    }

    /** Empty too when there is no room for the trials of a search. */
    private Optional<byte[]> solving() {
        try {
            return live(true);
        } catch (Book.TooLarge tooLarge) {
            return Optional.empty();
        }
    }

    /** Thrown for a run whose type has no formulas. */
    private static final class NoModel extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    /** Empty when the formulas do not give the stored result. */
    private Optional<byte[]> live(boolean solve) {
        Request request = Binder.bind(Documents.parse(run.request()), Request.class, "");
        Optional<CompanyModel> company = CompanyModel.of(request, result);
        if (company.isPresent()) {
            return live(company.get());
        }
        Model model = Model.of(
                        request,
                        result,
                        calculator.context(run.boundInputs()).asking(Documents.parse(run.request())),
                        solve)
                .orElseThrow(NoModel::new);
        Book book = model.book();
        XSSFWorkbook workbook = new XSSFWorkbook();
        // Formulas refer to sheets and names that are written after them.
        workbook.setCellFormulaValidation(false);
        Pages pages = new Pages(workbook);
        Page summary = pages.summary(run.summary());
        pages.reconcile(summary, model, result);
        notes(
                summary,
                Stream.concat(
                        Stream.of(
                                "Type over a blue cell in Inputs or Yearly inputs, and the answers above follow.",
                                "The rows are those that fired for this policy: a changed amount does not move it to another band.",
                                "Sheets named Stored hold values. IRRs and simulated figures are only there."),
                        model.notes().stream()));
        pages.listing(
                "Inputs", "Type over the blue cells. Rates that change by year are in Yearly inputs.", book.inputs());
        pages.grid(book.yearlyInputs());
        book.otherInputs().forEach(pages::grid);
        book.sheets().forEach(pages::grid);
        if (!book.workings().isEmpty()) {
            pages.listing(
                    "Premium",
                    "How the premium follows from the inputs. Each trial has its own sheet, at the end.",
                    book.workings());
        }
        ResultTables.of(result).forEach(pages::values);
        book.trials().forEach(pages::grid);
        return ifReconciled(workbook);
    }

    private Optional<byte[]> live(CompanyModel model) {
        XSSFWorkbook workbook = new XSSFWorkbook();
        workbook.setCellFormulaValidation(false);
        Pages pages = new Pages(workbook);
        Page summary = pages.summary(run.summary());
        pages.reconcile(summary, model.answers(), model.series(), model.scale(), result);
        notes(summary, model.notes().stream());
        model.sheets().forEach(pages::grid);
        ResultTables.of(result).forEach(pages::values);
        return ifReconciled(workbook);
    }

    private Optional<byte[]> ifReconciled(XSSFWorkbook workbook) {
        workbook.getCreationHelper().createFormulaEvaluator().evaluateAll();
        CellReference place =
                new CellReference(workbook.getName(Pages.RECONCILED).getRefersToFormula());
        Cell reconciled = workbook.getSheetAt(0).getRow(place.getRow()).getCell(place.getCol());
        boolean agrees =
                reconciled.getCachedFormulaResultType() == CellType.BOOLEAN && reconciled.getBooleanCellValue();
        // For a later release's run, a difference is what the reader needs to see.
        return agrees || !run.engineIsKnown() ? Optional.of(bytes(workbook, workbook)) : Optional.empty();
    }

    /** A portfolio may have two million values, and a cell that stays in memory takes about a kilobyte. */
    private byte[] valuesOnly(String why) {
        try (SXSSFWorkbook workbook = new SXSSFWorkbook()) {
            Pages pages = new Pages(workbook);
            notes(pages.summary(run.summary()), Stream.of("This workbook holds values only.", why));
            // The tables of the largest result take half of the smallest heap.
            synchronized (RunWorkbook.class) {
                ResultTables.of(result).forEach(pages::values);
            }
            return bytes(workbook, workbook.getXSSFWorkbook());
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    private void notes(Page summary, Stream<String> notes) {
        summary.newRow();
        notes.forEach(note -> summary.newRow().text(note, Look.NOTE));
        summary.newRow().newRow().text("Request", Look.SECTION);
        Documents.toYaml(Documents.parse(run.request()))
                .lines()
                .limit(200)
                .forEach(line -> summary.newRow().text(line, Look.PLAIN));
    }

    static byte[] bytes(Workbook workbook, XSSFWorkbook described) {
        try {
            ByteArrayOutputStream file = new ByteArrayOutputStream();
            described.getProperties().getCoreProperties().setCreator("Dwiguna");
            workbook.write(file);
            return file.toByteArray();
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }
}

package org.dwiguna.uploads;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.dwiguna.api.SentFile;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Inline;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.product.Codes;
import org.dwiguna.files.cells.Corrections;
import org.jspecify.annotations.Nullable;

/** The multipart forms of the upload routes. */
public final class Forms {
    private Forms() {}

    /**
     * A mapping given whole. The form's own fields come before the document, and that before the saved one.
     *
     * @param mapping a FileMapping, as JSON or YAML
     * @param savedMapping the name of a saved one
     */
    @Internal
    public record Mapped(@Nullable String mapping, @Nullable String savedMapping) {
        public static final Mapped NONE = new Mapped(null, null);
    }

    public record FileForm(
            SentFile file,
            @Inline Corrections corrections,
            @Inline Mapped mapped) {
        public FileForm(SentFile file, Corrections corrections) {
            this(file, corrections, Mapped.NONE);
        }
    }

    /**
     * A mortality table to store.
     *
     * @param table its name in the preview; needed when the file has several
     * @param source where the rates come from; the file's name when left out
     */
    public record TableForm(
            SentFile file,
            String code,
            @Nullable String table,
            @Nullable String source,
            @Inline Corrections corrections,
            @Inline Mapped mapped) {
        public TableForm(
                SentFile file, String code, @Nullable String table, @Nullable String source, Corrections corrections) {
            this(file, code, table, source, corrections, Mapped.NONE);
        }
    }

    /** One table of a file, by its name in the preview, and the code to store it under. */
    @Internal
    public record Chosen(
            String table, String code, @Nullable String source) implements Checked {
        @Override
        public void check(Problems problems) {
            Codes.check(code, "code", problems);
        }
    }

    /**
     * Several tables to store from one file.
     *
     * @param tables as a JSON or YAML list
     * @param source of those that give none
     */
    @Internal
    public record TablesForm(
            SentFile file,
            List<Chosen> tables,
            @Nullable String source,
            @Inline Corrections corrections,
            @Inline Mapped mapped)
            implements Checked {
        private static final int MOST_TABLES = 200;

        @Override
        public void check(Problems problems) {
            problems.limit(tables, MOST_TABLES, "tables");
            problems.addIf(tables.isEmpty(), "tables", Message.of("upload.no-tables", "needs at least one table"));
            Set<String> codes = new HashSet<>();
            for (int index = 0; index < tables.size(); index++) {
                problems.at("tables")
                        .at(index)
                        .addIf(
                                !codes.add(tables.get(index).code().toLowerCase(Locale.ROOT)),
                                "code",
                                Message.of("upload.code-repeated", "is given to another table of the file"));
            }
        }
    }

    /** A scenario set to store. Its {@code source} is the file's name when left out. */
    public record ScenarioSetForm(
            SentFile file,
            String code,
            @Nullable String source,
            @Inline Corrections corrections,
            @Inline Mapped mapped) {
        public ScenarioSetForm(SentFile file, String code, @Nullable String source, Corrections corrections) {
            this(file, code, source, corrections, Mapped.NONE);
        }
    }
}

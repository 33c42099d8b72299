package org.dwiguna.uploads;

import org.dwiguna.api.SentFile;
import org.dwiguna.engine.input.Inline;
import org.dwiguna.files.cells.Corrections;
import org.jspecify.annotations.Nullable;

/** The multipart forms of the upload routes. */
public final class Forms {
    private Forms() {}

    public record FileForm(SentFile file, @Inline Corrections corrections) {}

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
            @Inline Corrections corrections) {}

    /** A scenario set to store. Its {@code source} is the file's name when left out. */
    public record ScenarioSetForm(
            SentFile file,
            String code,
            @Nullable String source,
            @Inline Corrections corrections) {}
}

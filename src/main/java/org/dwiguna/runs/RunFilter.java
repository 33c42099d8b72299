package org.dwiguna.runs;

import jakarta.ws.rs.DefaultValue;
import jakarta.ws.rs.QueryParam;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Refusal;
import org.eclipse.microprofile.openapi.annotations.parameters.Parameter;
import org.jspecify.annotations.Nullable;

/** Which runs to list. */
public class RunFilter {
    private static final int MOST_RUNS = 500;

    @QueryParam("product")
    @Parameter(description = "Any product that the run read")
    public @Nullable String product;

    @QueryParam("version")
    public @Nullable Integer version;

    @QueryParam("createdBy")
    public @Nullable String createdBy;

    @QueryParam("type")
    public @Nullable String type;

    @QueryParam("from")
    @Parameter(description = "The first day, in the server's time zone")
    public @Nullable LocalDate from;

    @QueryParam("to")
    @Parameter(description = "The last day, in the server's time zone")
    public @Nullable LocalDate to;

    @QueryParam("before")
    @Parameter(description = "The previous page's next")
    public @Nullable Long before;

    @QueryParam("limit")
    @DefaultValue("50")
    public int limit = 50;

    /** The value for each test of {@link RunListing}'s columns that was asked for. */
    Map<String, Object> tests() {
        Problems problems = new Problems();
        problems.between(limit, 1, MOST_RUNS, "limit");
        problems.addIf(
                from != null && to != null && to.isBefore(from),
                "to",
                Message.of("runs.to-before-from", "cannot be before from"));
        Map<String, @Nullable Object> tests = new LinkedHashMap<>();
        tests.put("used.product =", product);
        tests.put("used.version =", version);
        tests.put("created_by =", createdBy);
        tests.put("type =", type);
        tests.put("created_at >=", startOfDay(from, 0, problems.at("from")));
        tests.put("created_at <", startOfDay(to, 1, problems.at("to")));
        problems.refuseIfAny(Refusal.Reason.MALFORMED);
        tests.values().removeIf(Objects::isNull);
        return tests;
    }

    private static @Nullable Instant startOfDay(@Nullable LocalDate date, int daysLater, Problems problems) {
        if (date == null) {
            return null;
        }
        if (date.getYear() < 1 || date.getYear() > 9999) {
            problems.add(Message.of("runs.date-outside", "must be in the years 1 to 9999"));
            return null;
        }
        return date.plusDays(daysLater).atStartOfDay(ZoneId.systemDefault()).toInstant();
    }
}

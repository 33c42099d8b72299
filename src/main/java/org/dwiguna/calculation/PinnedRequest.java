package org.dwiguna.calculation;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Optional;
import org.dwiguna.engine.input.Fields;
import org.dwiguna.engine.input.Internal;

/**
 * A request with all that it will read, so that it can be calculated later as things stood when it was sent.
 *
 * @param request with its seed, and a goal seek's date, filled in
 */
@Internal
public record PinnedRequest(JsonNode request, Inputs inputs) {
    /**
     * Reads what any request but a portfolio's names, by the kinds of record that can name something, and calculates
     * nothing. {@link Calculator#split} does the same for a portfolio.
     *
     * @throws org.dwiguna.engine.input.Refusal when it is malformed, or names something that is not there
     */
    public static PinnedRequest of(JsonNode written, Library library, Calculator calculator) {
        JsonNode filled = QuoteRequest.dated(GoalSeekRequest.dated(Calculator.withSeed(written)));
        Request request = Links.bind(filled, Request.class, "", library);
        RecordingLibrary recording = new RecordingLibrary(library, library);
        Context context = calculator.context(recording).asking(filled);
        Fields.records(request, "", (path, part) -> {
            if (part instanceof Subject subject) {
                context.resolver(subject);
            } else if (part instanceof Sides sides) {
                sides.plans(context);
            } else if (part instanceof SideBySideRequest compared) {
                compared.plans(context);
            } else if (part instanceof ComparisonRequest comparison) {
                // The comparison's own ends come first, since a run is listed under the first version that it reads.
                comparison.sides().plans(context);
                Optional.ofNullable(comparison.beside()).ifPresent(beside -> beside.plans(context));
            } else if (part instanceof ImpactRequest impact) {
                impact.plan(context);
            } else if (part instanceof GridRequest grid) {
                grid.plans(context);
            } else if (part instanceof Psak117Request measured) {
                measured.pin(context);
            } else if (part instanceof ExperienceRequest study) {
                var unused = StudyPlan.of(study, context);
            } else if (part instanceof ReviewRequest review) {
                var unused = new ReviewPlan(review, context);
            }
        });
        Links.resolve(request, "", Pins.NONE, recording);
        return new PinnedRequest(filled, recording.inputs());
    }
}

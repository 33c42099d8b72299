package org.dwiguna.calculation;

import java.util.List;
import java.util.stream.IntStream;
import org.dwiguna.analysis.Plan;
import org.dwiguna.analysis.Sales;
import org.dwiguna.analysis.SideBySide;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Inline;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Tagged;
import org.jspecify.annotations.Nullable;

/**
 * This request sets the measures and yearly series of several versions beside each other.
 *
 * @param product {@link Sides#product}
 * @param versions These versions are set side by side. There are 2 to 5.
 * @param simulation With this, each version also has its distribution of NPV, over the same scenarios.
 */
@Tagged(field = "type", value = "side-by-side")
public record SideBySideRequest(
        @Nullable String product,
        List<Side> versions,
        @Inline Sales sales,
        @Nullable SimulationRequest simulation) implements Request, Checked {
    private static final int MOST_VERSIONS = 5;

    @Override
    public void check(Problems problems) {
        Plans.checkProduct(product, versions, problems);
        problems.addIf(
                versions.size() < 2 || versions.size() > MOST_VERSIONS,
                "versions",
                Message.of("compare.version-count", "must list 2 to {limit} versions", MOST_VERSIONS));
    }

    @Override
    public SideBySide run(Context context) {
        return SideBySide.of(plans(context), sales, simulation == null ? null : context.ofProfits(simulation));
    }

    List<Plan> plans(Context context) {
        List<String> fields = IntStream.range(0, versions.size())
                .mapToObj(index -> "versions[" + index + "]")
                .toList();
        return Plans.of(product, versions, fields, context);
    }
}

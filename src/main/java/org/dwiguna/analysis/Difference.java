package org.dwiguna.analysis;

import java.util.List;
import org.dwiguna.analysis.edits.Matching;
import org.dwiguna.analysis.edits.Provision;
import org.dwiguna.engine.input.SchemaName;

/** What differs between two versions or products, in words. */
@SchemaName("DifferenceResult")
public record Difference(Label fromVersion, Label toVersion, List<Change> changes) {
    public static Difference between(Plan from, Plan to) {
        Narrator narrator = new Narrator(from, to);
        return new Difference(
                from.label(),
                to.label(),
                Matching.of(Provision.allOf(from.tree()), Provision.allOf(to.tree())).edits().stream()
                        .map(narrator::describe)
                        .toList());
    }
}

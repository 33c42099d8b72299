package org.dwiguna.catalog;

import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Problems;

/** An approver's acceptance of every regulatory finding with one code. */
public record Waiver(String code, String reason) implements Checked {
    @Override
    public void check(Problems problems) {
        problems.notBlank(reason, "reason");
    }
}

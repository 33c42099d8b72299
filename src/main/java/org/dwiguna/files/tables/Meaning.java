package org.dwiguna.files.tables;

import org.dwiguna.engine.input.Wording;
import org.dwiguna.files.cells.Cell;
import org.dwiguna.files.cells.Corrections;
import org.dwiguna.files.cells.Findings;
import org.dwiguna.files.cells.Unit;
import org.dwiguna.files.cells.ValuesAre;

/** What a column of a mortality table holds and in which unit: from the user, else its headings, else its shape. */
record Meaning(ValuesAre valuesAre, Unit unit) {
    /** Asks, and returns a stand-in, where the file leaves either open. */
    static Meaning of(Block block, Column column, Shape shape, Corrections corrections, Findings findings) {
        String name = Wording.quoted(block.name(column.heading().text()));
        ValuesAre stated = corrections.valuesAre() != null
                ? corrections.valuesAre()
                : Content.of(column.heading()).valuesAre();

        boolean vague = corrections.valuesAre() == null && !column.heading().has(Content.Q_SYMBOL);
        if ((stated == null || (stated == ValuesAre.QX && vague)) && shape.isLikeSurvivors()) {
            findings.warn(name + " falls from " + Wording.number(shape.highest())
                    + ", so it was read as survivors (lx) and turned into death rates.");
            return new Meaning(ValuesAre.LX, Unit.DECIMAL);
        }
        if (stated == ValuesAre.LX) {
            return new Meaning(stated, Unit.DECIMAL);
        }
        Unit given = block.statedUnit(column, corrections, findings);
        if (stated == ValuesAre.PX) {
            return new Meaning(stated, given == null ? Unit.DECIMAL : given);
        }
        if (shape.isUnlikeDeathRates(given == null ? Unit.DECIMAL : given)) {
            String doubt = name + " does not rise with age as death rates do. It may be an improvement scale, lapse"
                    + " rates, selection factors or chances of surviving.";
            if (corrections.valuesAre() != null
                    || !vague
                    || (block.declared() != null && !shape.exceedsOne() && shape.level(Unit.DECIMAL) < 100)) {
                findings.warn(doubt);
            } else {
                findings.ask("valuesAre", doubt + " If it is a mortality table, set valuesAre to qx, px or lx");
                return new Meaning(ValuesAre.QX, Unit.DECIMAL);
            }
        }
        boolean signed = column.cells().stream()
                .anyMatch(cell ->
                        cell.type() == Cell.Type.PERCENTAGE || cell.text().matches(".*[%\u2030]"));
        if (signed || corrections.unit() != null) {
            return new Meaning(ValuesAre.QX, given == null ? Unit.DECIMAL : given);
        }
        return new Meaning(
                ValuesAre.QX,
                given == null ? unstatedUnit(block, name, shape, findings) : headedUnit(name, given, shape, findings));
    }

    private static Unit headedUnit(String name, Unit unit, Shape shape, Findings findings) {
        if (shape.highest() <= 1 && shape.level(unit) < 0.03) {
            findings.ask(
                    "unit",
                    name + " is headed " + Wording.of(unit)
                            + ", but its values look like plain decimals. Set unit to decimal or " + Wording.of(unit));
        }
        return unit;
    }

    private static Unit unstatedUnit(Block block, String name, Shape shape, Findings findings) {
        Unit titled = Unit.namedIn(block.title());
        if (titled != null && shape.isHuman(titled) && !shape.isHuman(Unit.DECIMAL)) {
            findings.warn(name + " was read as " + Wording.of(titled) + ", as the title says.");
            return titled;
        }
        if (!shape.exceedsOne()) {
            if (shape.level(Unit.DECIMAL) > 25 && shape.ages().length >= 10) {
                findings.warn(name + " is about " + Math.round(shape.level(Unit.DECIMAL))
                        + " times usual mortality. If it is in percent or per mille, set unit.");
            }
            return Unit.DECIMAL;
        }
        // Only one unit can hold the highest value and still give rates at which people die.
        double highest = shape.highest();
        Unit unit = highest > 1000
                ? Unit.PER_100000
                : highest > 100 ? Unit.PER_MILLE : highest == 100 ? Unit.PERCENT : null;
        if (unit != null
                && !shape.peaksEarly()
                && shape.isHuman(unit)
                && (unit != Unit.PERCENT || shape.level(unit) < 3)) {
            findings.warn(name + " names no unit. Its values reach " + Wording.number(highest)
                    + ", so they were read as " + Wording.of(unit).replace('-', ' ') + ".");
            return unit;
        }
        findings.ask(
                "unit",
                name + " has values above 1, up to " + Wording.number(highest)
                        + ", and names no unit. If they are death rates, set unit to percent, per-mille or per-100000");
        return Unit.DECIMAL;
    }
}

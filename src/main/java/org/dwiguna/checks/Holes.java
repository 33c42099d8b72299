package org.dwiguna.checks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import org.dwiguna.checks.space.Cell;
import org.dwiguna.checks.space.Space;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Years;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.PlacedRow;
import org.dwiguna.engine.warnings.Hole;

/** Observes the holes in tables that need no row: death and surrender benefits, insurance charges and lapses. */
final class Holes {
    private static final int MOST_IN_A_TABLE = 20;

    private Holes() {}

    static List<Object> observe(Space space) {
        Definition definition = space.probe().definition();
        List<Object> facts = new ArrayList<>();
        Hole.Family.among(definition.rows(), definition).forEach((family, rows) -> {
            boolean oneCoversAll = rows.stream()
                    .anyMatch(placed -> Space.tested(placed.row()).isEmpty()
                            && placed.row().inStates() == null
                            && placed.row().span().equals(Years.ALL));
            if (!oneCoversAll) {
                facts.addAll(observe(family, space.survey(rows), definition));
            }
        });
        return facts;
    }

    private static List<Object> observe(Hole.Family family, Space.Survey survey, Definition definition) {
        Set<String> tested = survey.tested();
        // Cells that differ only in what other tables test have one description, and the longest term speaks for them.
        Map<Message, Hole> holes = new TreeMap<>(Comparator.comparing(Message::text));
        boolean anyCovered = false;
        for (Cell cell : survey.eligible()) {
            List<PlacedRow<?>> fired = Coverage.firedIn(cell, survey);
            anyCovered |= !fired.isEmpty();
            family.holeLeftBy(fired, cell.longest().years(), definition)
                    .ifPresent(hole -> holes.merge(
                            cell.inWords(tested),
                            hole,
                            BinaryOperator.maxBy(
                                    Comparator.comparingInt(one -> one.years().size()))));
        }
        List<Object> facts = new ArrayList<>();
        // Rows that fire for nobody have their own finding.
        holes.entrySet().stream()
                .limit(anyCovered ? MOST_IN_A_TABLE : 0)
                .forEach(hole -> facts.add(
                        new Facts.Uncovered(family.table(), hole.getValue().saidOf(hole.getKey(), definition))));
        if (!survey.complete()) {
            facts.add(Coverage.cutShort(family.table()));
        } else if (anyCovered && holes.size() > MOST_IN_A_TABLE) {
            facts.add(new Facts.Unchecked(
                    family.table(),
                    Message.of(
                            "unchecked.some-holes",
                            "Not all of the {count} holes in {table:field} are listed",
                            holes.size(),
                            family.table()),
                    Message.of("unchecked.list-stops", "the list stops at {limit}", MOST_IN_A_TABLE),
                    Message.of("unchecked.mend-first", "Mend these to see the rest.")));
        }
        return facts;
    }
}

package org.dwiguna.checks.space;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Years;
import org.dwiguna.engine.product.Attribute;
import org.dwiguna.engine.product.PlacedRow;

/**
 * Policies for which the same rows fire, among those that the cell was cut for.
 *
 * @param bands of every attribute that does not follow from a choice; one that was not cut has its sample value alone
 * @param choices youngest first; never empty
 */
public record Cell(Map<String, Band> bands, List<Choice> choices, List<PlacedRow<?>> fired, boolean eligible) {
    /** The choice that needs the most years of a table. */
    public Choice longest() {
        return Collections.max(choices, Comparator.comparingInt(Choice::years).thenComparingInt(Choice::premiumYears));
    }

    /** The choice that pays premiums for the most years. */
    public Choice longestPaying() {
        return Collections.max(
                choices, Comparator.comparingInt(Choice::premiumYears).thenComparingInt(Choice::years));
    }

    /** The youngest and the oldest, the longest and the shortest. */
    @Internal
    public List<Choice> extremes() {
        return Stream.of(
                        choices.get(0),
                        byAge().get(byAge().size() - 1),
                        longest(),
                        longestPaying(),
                        Collections.min(choices, Comparator.comparingInt(Choice::years)))
                .distinct()
                .toList();
    }

    /** One choice for each age: the standard term and premium term where the cell has them, else the longest. */
    public List<Choice> byAge() {
        Comparator<Choice> standardFirst = Comparator.comparing((Choice choice) -> choice.term() != null)
                .thenComparing(choice -> choice.premiumTerm() != null);
        Map<Integer, Choice> byAge = new TreeMap<>();
        choices.forEach(choice -> byAge.merge(
                choice.age(), choice, (one, other) -> standardFirst.compare(one, other) <= 0 ? one : other));
        return List.copyOf(byAge.values());
    }

    /** The band of {@code sumAssured}, {@code premium} or {@code topUp}. */
    public Band.Span amount(String attribute) {
        return (Band.Span) requireNonNull(bands.get(attribute));
    }

    /** The cell in words, by the given attributes alone. */
    public String describe(Collection<String> attributes) {
        return inWords(attributes).text();
    }

    /** The policies of this cell, by some of their attributes. */
    public Message inWords(Collection<String> attributes) {
        List<Message> bounds = new ArrayList<>();
        for (String attribute : new TreeSet<>(attributes)) {
            Band band = bands.get(attribute);
            bounds.add(Message.of(
                    "policies.having",
                    "{attribute:field} {value}",
                    Attribute.inMessage(attribute),
                    band != null ? band.inWords() : Years.describe(values(attribute))));
        }
        return bounds.isEmpty()
                ? Message.of("policies.every", "every policy")
                : Message.of("policies.with", "policies with {attributes}", bounds);
    }

    private List<Integer> values(String attribute) {
        return choices.stream()
                .map(choice -> choice.valueOf(attribute))
                .distinct()
                .sorted()
                .toList();
    }
}

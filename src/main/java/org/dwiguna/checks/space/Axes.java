package org.dwiguna.checks.space;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.product.AllocationRow;
import org.dwiguna.engine.product.Attribute;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.PlacedRow;

/** The attributes that do not follow from the age and term: their bands, and their values where nothing cuts them. */
final class Axes {
    private static final double RUPIAH_COVER = 250_000_000;
    private static final double OTHER_COVER = 25_000;
    private static final double PREMIUM_FOR_COVER = 0.05;

    private final Definition definition;
    private final Map<String, Attribute> attributes = new LinkedHashMap<>(Attribute.BUILT_IN);
    private final Map<String, Band> usual = new LinkedHashMap<>();

    Axes(Definition definition) {
        this.definition = definition;
        requireNonNullElse(definition.attributes(), List.<Attribute>of())
                .forEach(declared -> attributes.put(declared.name(), declared));
        attributes.keySet().removeAll(Choice.ATTRIBUTES);
        attributes
                .keySet()
                .forEach(name -> usual.put(name, bands(name, List.of()).get(0)));
    }

    /** False for the payor's age, which formulas can read but no cell is cut by. */
    boolean has(String name) {
        return attributes.containsKey(name);
    }

    Map<String, Band> usual() {
        return new LinkedHashMap<>(usual);
    }

    /** Keeps to an eligible cell's bands from now on, wherever an attribute is not being cut. */
    void settle(Cell eligible) {
        usual.putAll(eligible.bands());
    }

    /** The attribute's bands under the rows' conditions, the one that holds its usual value first. */
    List<Band> bands(String name, Collection<PlacedRow<?>> rows) {
        Attribute attribute = requireNonNull(attributes.get(name));
        double cover = definition.currency().equals("IDR") ? RUPIAH_COVER : OTHER_COVER;
        List<Band> bands = switch (name) {
            case "sumAssured" -> new Cuts(name, rows).amounts(cover);
            case "premium" -> new Cuts(name, rows).amounts(cover * PREMIUM_FOR_COVER);
            case "topUp" -> topUps(rows, cover * PREMIUM_FOR_COVER);
            case "frequency" ->
                singles(
                        name,
                        definition.isUnitLinked() && definition.stepsPerYear() == 1
                                ? List.of(1)
                                : List.of(1, 2, 4, 12));
            default -> declared(attribute, rows);
        };
        return bands.stream()
                .sorted(Comparator.comparing(band -> !isUsual(band, attribute)))
                .toList();
    }

    private static boolean isUsual(Band band, Attribute attribute) {
        return band instanceof Band.Span span
                ? span.sample() == span.preferred() && !attribute.name().equals("topUp")
                : band.sample().equals(attribute.byDefault());
    }

    /** A product that allocates no top-up takes none. */
    private List<Band> topUps(Collection<PlacedRow<?>> rows, double preferred) {
        List<Band> bands = new Cuts("topUp", rows).isolate(0).amounts(preferred);
        boolean taken = requireNonNullElse(definition.allocation(), List.<AllocationRow>of()).stream()
                .anyMatch(row -> row.premium() == AllocationRow.Premium.TOP_UP);
        return taken ? bands : bands.subList(0, 1);
    }

    private static List<Band> declared(Attribute attribute, Collection<PlacedRow<?>> rows) {
        if (attribute.type() == Attribute.Type.FLAG) {
            return singles(attribute.name(), List.of(false, true));
        }
        if (attribute.type() == Attribute.Type.NUMBER) {
            return new Cuts(attribute.name(), rows).numbers(attribute.byDefault() instanceof Double given ? given : 0);
        }
        List<String> allowed = attribute.values();
        if (allowed != null && !allowed.isEmpty()) {
            return singles(attribute.name(), allowed);
        }
        List<String> named = Cuts.named(attribute.name(), rows)
                .map(value -> Attribute.folded(value.toString()))
                .distinct()
                .toList();
        String other = "other";
        while (named.contains(other)) {
            other += "+";
        }
        List<Band> bands = new ArrayList<>(singles(attribute.name(), named));
        bands.add(new Band.Single(other, Message.of("band.other", "of any other value")));
        return bands;
    }

    private static List<Band> singles(String attribute, List<?> values) {
        return values.stream()
                .<Band>map(value -> new Band.Single(
                        value,
                        Message.of(
                                "value",
                                "{value}",
                                Attribute.inMessage(attribute, value instanceof Boolean ? value : value.toString()))))
                .toList();
    }
}

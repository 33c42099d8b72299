package org.dwiguna.analysis;

import static java.util.Objects.requireNonNullElse;

import com.fasterxml.jackson.databind.JsonNode;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.dwiguna.calculation.Library;
import org.dwiguna.calculation.Links;
import org.dwiguna.calculation.ProductVersion;
import org.dwiguna.calculation.Requests;
import org.dwiguna.checks.Checks;
import org.dwiguna.documents.Binder;
import org.dwiguna.documents.Trees;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.MortalityTable;
import org.dwiguna.engine.product.ScenarioSet;

/** A library to which a test adds versions of one product, and of a table. */
final class Shelf implements Library {
    private final List<ProductVersion> versions = new ArrayList<>();
    private final List<MortalityTable> tables = new ArrayList<>();

    private Optional<Checks> installed = Optional.empty();

    Shelf install(Checks checks) {
        installed = Optional.of(checks);
        return this;
    }

    @Override
    public Optional<List<Breach>> judge(Definition definition, Function<Checks, List<Breach>> findings) {
        return installed.filter(checks -> checks.needsOperatorsPack(definition)).map(findings);
    }

    /** Stores the next version, pinned to the latest tables. */
    Shelf add(JsonNode written) {
        Definition definition = Binder.bind(written, Definition.class, "definition");
        versions.add(new ProductVersion(
                definition.code(), versions.size() + 1, "draft", definition, Links.pins(definition, this)));
        return this;
    }

    /** Stores the next version of the table FLAT. */
    Shelf addTable(double rate) {
        tables.add(Binder.bind(
                Trees.of(Map.of(
                        "code",
                        "FLAT",
                        "version",
                        tables.size() + 1,
                        "fromAge",
                        0,
                        "rates",
                        Collections.nCopies(100, rate))),
                MortalityTable.class,
                "table"));
        return this;
    }

    JsonNode result(JsonNode request) {
        return Requests.CALCULATOR.calculate(request, this).result();
    }

    @Override
    public ProductVersion product(String code, Integer version, LocalDate date) {
        return versions.get(version - 1);
    }

    @Override
    public Optional<MortalityTable> table(String code, Integer version) {
        return code.equals("FLAT")
                ? Optional.of(tables.get(requireNonNullElse(version, tables.size()) - 1))
                : Requests.LIBRARY.table(code, version);
    }

    @Override
    public List<String> tableCodes() {
        return Requests.LIBRARY.tableCodes();
    }

    @Override
    public Optional<ScenarioSet> scenarios(String code, Integer version) {
        return Optional.empty();
    }

    @Override
    public Optional<JsonNode> fit(long run) {
        return Optional.empty();
    }
}

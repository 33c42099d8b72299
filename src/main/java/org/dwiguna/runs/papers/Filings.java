package org.dwiguna.runs.papers;

import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import org.dwiguna.calculation.Calculator;
import org.dwiguna.calculation.ProductVersion;
import org.dwiguna.catalog.Effects;
import org.dwiguna.catalog.Findings;
import org.dwiguna.catalog.Products;
import org.dwiguna.catalog.Review;
import org.dwiguna.catalog.StoredLibrary;
import org.dwiguna.catalog.VersionDetail;
import org.dwiguna.catalog.Waiver;
import org.dwiguna.catalog.assumptions.Lookups;
import org.dwiguna.catalog.assumptions.ScenarioSets;
import org.dwiguna.catalog.assumptions.Tables;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.References;
import org.dwiguna.export.papers.FilingPack;
import org.dwiguna.export.papers.FilingRequest;
import org.dwiguna.export.papers.FilingRuns;
import org.dwiguna.rules.Resolver;
import org.dwiguna.runs.Runs;
import org.jspecify.annotations.Nullable;

/** Gathers and calculates all that a filing pack says, and stores nothing. */
@ApplicationScoped
class Filings {
    record Filing(
            FilingPack.Version version,
            int revision,
            @Nullable Integer comparedWith,
            FilingRuns runs) {}

    private final Products products;
    private final Effects effects;
    private final Findings findings;
    private final StoredLibrary library;
    private final Tables tables;
    private final Lookups lookups;
    private final ScenarioSets scenarioSets;
    private final Calculator calculator;
    private final Runs runs;

    Filings(
            Products products,
            Effects effects,
            Findings findings,
            StoredLibrary library,
            Tables tables,
            Lookups lookups,
            ScenarioSets scenarioSets,
            Calculator calculator,
            Runs runs) {
        this.products = products;
        this.effects = effects;
        this.findings = findings;
        this.library = library;
        this.tables = tables;
        this.lookups = lookups;
        this.scenarioSets = scenarioSets;
        this.calculator = calculator;
        this.runs = runs;
    }

    Filing prepare(String code, int version, FilingRequest request) {
        VersionDetail detail = products.version(code, version);
        Integer earlier = earlier(code, version, request.comparedWith());
        ProductVersion stored = library.product(code, version, null);
        Resolver resolver = resolver(stored);
        Review review = findings.of(detail);
        FilingPack.Version known = new FilingPack.Version(
                stored,
                detail.summary().effectiveDate(),
                resolver.definition(),
                resolver.references(),
                earlier == null ? null : whole(library.product(code, earlier, null)),
                review.findings(),
                review.waivers().stream().collect(Collectors.toMap(Waiver::code, Waiver::reason)),
                sources(resolver.references()));
        FilingRuns calculated = new FilingRuns(resolver.definition(), version, earlier, request, runs::preview);

        // A draft may be edited meanwhile, and it follows the latest of each table.
        Resolver now = resolver(library.product(code, version, null));
        if (!products.version(code, version).summary().equals(detail.summary())
                || !now.definition().equals(resolver.definition())
                || !sources(now.references()).equals(known.sources())) {
            throw Refusal.of(
                    Refusal.Reason.CONFLICT,
                    "version",
                    Message.of(
                            "filing.changed-meanwhile", "changed while its pack was being made. Make the pack again."));
        }
        return new Filing(known, detail.summary().revision(), earlier, calculated);
    }

    private Definition whole(ProductVersion stored) {
        return calculator.context(library).whole(stored.definition(), stored.pins());
    }

    private Resolver resolver(ProductVersion stored) {
        return calculator.context(library).resolver(stored.definition(), stored.pins());
    }

    private @Nullable Integer earlier(String code, int version, @Nullable Integer asked) {
        if (asked != null && asked == version) {
            throw Refusal.uncalculable(
                    "comparedWith",
                    Message.of("filing.same-version", "must be another version than {version}", version));
        }
        return asked != null ? asked : effects.replacedByProduct(code, version);
    }

    private List<FilingPack.Source> sources(References read) {
        List<FilingPack.Source> sources = new ArrayList<>();
        read.tables()
                .values()
                .forEach(table -> tables.list(table.code()).stream()
                        .filter(one -> one.version() == table.version())
                        .forEach(one -> sources.add(new FilingPack.Source(one.code(), one.version(), one.source()))));
        read.lookups()
                .values()
                .forEach(lookup -> lookups.list(lookup.code()).stream()
                        .filter(one -> one.version() == lookup.version())
                        .forEach(one -> sources.add(new FilingPack.Source(one.code(), one.version(), one.source()))));
        read.scenarioSets()
                .values()
                .forEach(set -> scenarioSets.list(set.code()).stream()
                        .filter(one -> one.version() == set.version())
                        .forEach(one -> sources.add(new FilingPack.Source(one.code(), one.version(), one.source()))));
        return sources.stream()
                .distinct()
                .sorted(Comparator.comparing(FilingPack.Source::name).thenComparing(FilingPack.Source::version))
                .toList();
    }
}

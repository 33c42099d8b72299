package org.dwiguna.catalog;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.dwiguna.analysis.Impact;
import org.dwiguna.calculation.Calculation;
import org.dwiguna.calculation.Calculator;
import org.dwiguna.calculation.ImpactRequest;
import org.dwiguna.calculation.Links;
import org.dwiguna.checks.Finding;
import org.dwiguna.documents.Binder;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Wording;

/** Judges a version of an assumption set by its impact on new business, against the version that it would replace. */
@ApplicationScoped
class SetFindings {
    private final Calculator calculator;
    private final StoredLibrary library;
    private final Effects effects;

    SetFindings(Calculator calculator, StoredLibrary library, Effects effects) {
        this.effects = effects;
        this.calculator = calculator;
        this.library = library;
    }

    /** A draft's findings as of today, or those that were stored when the version was submitted. */
    Review of(SetDetail version) {
        Review stored = version.review();
        return stored != null
                ? stored
                : new Review(
                        impact(version.summary().code(), version.summary().version())
                                .map(SetFindings::in)
                                .orElse(List.of()),
                        List.of());
    }

    /** With none to replace today, it starts from the version that a draft product gets, which may be this one. */
    Optional<Calculation> impact(String code, int version) {
        if (library.usersOf(code).isEmpty()) {
            return Optional.empty();
        }
        Integer replaced =
                effects.of(Family.ASSUMPTION_SET, code, version, null).replaces();
        int from = replaced != null
                ? replaced
                : Links.set(code, null, library, "set").version();
        ObjectNode request = JsonNodeFactory.instance
                .objectNode()
                .put("type", ImpactRequest.TYPE)
                .put("set", code)
                .put("from", from)
                .put("to", version);
        return Optional.of(calculator.calculate(request, library));
    }

    static List<Finding> in(Calculation impact) {
        List<Finding> findings = new ArrayList<>();
        for (JsonNode written : impact.result().path("products")) {
            Impact.OfProduct product = Binder.bind(written, Impact.OfProduct.class, "");
            if (product.codedRefused() != null) {
                // A product on sale keeps its own version of the set, but could never move to this one.
                boolean onSale = Wording.of(Status.APPROVED).equals(product.status());
                findings.add(
                        (onSale ? Finding.error("set-unusable", "parts") : Finding.warning("set-unusable", "parts"))
                                .saying(
                                        Message.of(
                                                "finding.set-unusable",
                                                "{product} cannot be valued on this version ({problems}).",
                                                product.product(),
                                                product.codedRefused()),
                                        Message.of("finding.set-unusable.actual", "a refusal"),
                                        Message.of("finding.set-unusable.required", "a value"),
                                        Message.of(
                                                "finding.set-unusable.fix",
                                                "Give that product what it lacks, or narrow the conditions of the part at fault.")));
            } else if (Boolean.TRUE.equals(product.belowTarget())) {
                findings.add(Finding.warning("below-target", "parts")
                        .saying(
                                Message.of(
                                        "finding.product-below-target",
                                        "On this version, {product} is below its target margin.",
                                        product.product()),
                                Message.of(
                                        "finding.below-target.actual",
                                        "a margin of {margin:percent2}",
                                        requireNonNull(product.marginAfter())),
                                Message.of(
                                        "finding.below-target.required",
                                        "{target:percent2} or more",
                                        requireNonNull(product.targetMargin())),
                                Message.of(
                                        "finding.product-below-target.fix",
                                        "Review that product, and reprice or withdraw it.")));
            }
        }
        findings.sort(Comparator.comparing(Finding::severity));
        return findings;
    }
}

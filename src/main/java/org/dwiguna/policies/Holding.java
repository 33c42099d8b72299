package org.dwiguna.policies;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Inline;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Is;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Quantity;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.input.Wording;
import org.dwiguna.engine.product.Codes;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.Policy;
import org.dwiguna.engine.product.RiderRow;
import org.jspecify.annotations.Nullable;

/**
 * A row of a list stands for some like policies, each described as at its issue.
 *
 * @param id This is your own reference for the row.
 * @param product The row is of the product with this code. By default it is of the request's product.
 * @param version This version of the row's product values it. By default the request chooses the version.
 * @param count The row stands for this many like policies, or has this weight. It is 1 by default.
 * @param durationMonths This many months have passed from issue to the valuation date. Down to −600, the policy is
 *     still to be sold. By default it follows from the issue date, or else is 0.
 * @param fund One policy's units are worth this at the valuation date. It is required for a unit link in force.
 * @param labels These are further columns, to group by. One that has the name of a product's attribute gives that
 *     attribute.
 * @param status This says whether the policy is in force, or how it ended. By default it is active, unless it has an
 *     exit date.
 * @param exitDate This is the first day on which the policy is no longer in force. One that is after the valuation date
 *     is still valued.
 * @param state The policy is in this state at the valuation date. By default it is in the product's first.
 * @param claimed The riders with these names have been claimed by the valuation date. By default none has.
 */
public record Holding(
        @Nullable String id,
        @Nullable String product,
        @Is(Quantity.VERSION) @Nullable Integer version,
        @Is(Quantity.AMOUNT) @Nullable Double count,
        @Nullable Integer durationMonths,
        @Is(Quantity.AMOUNT) @Nullable Double fund,
        @Nullable Map<String, String> labels,
        @Inline Policy policy,
        @Nullable PolicyStatus status,
        @Nullable LocalDate exitDate,
        @Nullable String state,
        @Nullable List<String> claimed)
        implements Checked {

    /** In its first state, with no rider claimed. */
    public Holding(
            @Nullable String id,
            @Nullable String product,
            @Nullable Integer version,
            @Nullable Double count,
            @Nullable Integer durationMonths,
            @Nullable Double fund,
            @Nullable Map<String, String> labels,
            Policy policy,
            @Nullable PolicyStatus status,
            @Nullable LocalDate exitDate) {
        this(id, product, version, count, durationMonths, fund, labels, policy, status, exitDate, null, null);
    }

    /** In force, or still to be sold. */
    public Holding(
            @Nullable String id,
            @Nullable String product,
            @Nullable Integer version,
            @Nullable Double count,
            @Nullable Integer durationMonths,
            @Nullable Double fund,
            @Nullable Map<String, String> labels,
            Policy policy) {
        this(id, product, version, count, durationMonths, fund, labels, policy, null, null, null, null);
    }

    @Override
    public void check(Problems problems) {
        Codes.check(product, "product", problems);
        problems.addIf(
                version != null && product == null,
                "version",
                Message.of("policies.version-without-product", "applies only with a product"));
    }

    /** It is no part of {@link #check}, so that a run may skip such a row like any other that is bad. */
    @Internal
    public void requireExitAfterIssue() {
        if (exitsBeforeIssue()) {
            throw Refusal.uncalculable(
                    "exitDate",
                    Message.of(
                            "policies.exit-before-issue",
                            "{exit} is before the issue on {issue}",
                            exitDate,
                            policy.issueDate()));
        }
    }

    private boolean exitsBeforeIssue() {
        return exitDate != null && policy.issueDate() != null && exitDate.isBefore(policy.issueDate());
    }

    /**
     * Its state, as the product spells it; null when it names none. A list's column is a label to a product with no states.
     *
     * @throws Refusal when the product has no such state
     */
    @Internal
    public @Nullable String stateIn(Definition product) {
        List<String> states = product.stateNames();
        String named = state != null || labels == null || product.states() == null
                ? state
                : Labels.among(Labels.STATE, labels.keySet().stream().sorted().toList())
                        .map(labels::get)
                        .orElse(null);
        return named == null
                ? null
                : Labels.among(named, states)
                        .orElseThrow(() -> Refusal.uncalculable(
                                Labels.STATE,
                                Message.of(
                                        "policies.no-such-state",
                                        "the product has no state {state:quoted}. {suggestion}",
                                        named,
                                        Wording.suggest(named, states))));
    }

    /**
     * The riders that pay once and had been claimed by the valuation date, as the product spells them.
     *
     * @throws Refusal when the product has no such rider, or a claim on it ends the policy
     */
    @Internal
    public List<String> claimedIn(Definition product, @Nullable LocalDate valuationDate) {
        List<String> paidOnce = new ArrayList<>();
        for (String name : everyClaim(product, valuationDate)) {
            List<RiderRow> rows = requireNonNullElse(product.riders(), List.<RiderRow>of()).stream()
                    .filter(rider -> rider.name().equals(name))
                    .toList();
            if (rows.stream().allMatch(rider -> rider.onClaim() == RiderRow.OnClaim.END_POLICY)) {
                throw Refusal.uncalculable(
                        "claimed",
                        Message.of(
                                "policies.claim-ends-policy",
                                "a claim on {rider:quoted} ends the policy, but this one is in force. Give its `exitDate`.",
                                name));
            } else if (rows.stream().anyMatch(RiderRow::endsOnClaim)) {
                paidOnce.add(name);
            }
        }
        return paidOnce;
    }

    /** Refuses a state or a claimed rider that the product does not have. */
    void requireKnownNames(Definition product) {
        var unusedState = stateIn(product);
        var unusedClaims = everyClaim(product, null);
    }

    private List<String> everyClaim(Definition product, @Nullable LocalDate valuationDate) {
        List<String> named = new ArrayList<>(requireNonNullElse(claimed, List.of()));
        requireNonNullElse(labels, Map.<String, String>of()).forEach((label, text) -> {
            if (label.startsWith(Labels.CLAIMED) && Labels.isClaimedBy(label, text, valuationDate)) {
                named.add(label.substring(Labels.CLAIMED.length()));
            }
        });
        if (named.isEmpty()) {
            return List.of();
        }
        List<RiderRow> riders = requireNonNullElse(product.riders(), List.of());
        List<String> names = riders.stream().map(RiderRow::name).distinct().toList();
        return named.stream()
                .sorted()
                .map(name -> Labels.among(name, names)
                        .orElseThrow(() -> Refusal.uncalculable(
                                "claimed",
                                Message.of(
                                        "policies.no-such-rider",
                                        "the product has no rider {rider:quoted}. {suggestion}",
                                        name,
                                        Wording.suggest(name, names)))))
                .distinct()
                .toList();
    }

    public ProductKey key() {
        return new ProductKey(product, version);
    }

    public double weight() {
        return count == null ? 1 : count;
    }

    /** Whether the policy had ended by the valuation date. Without both dates to compare, its status decides. */
    @Internal
    public boolean hasEnded(@Nullable LocalDate valuationDate) {
        return status != PolicyStatus.ACTIVE
                && !exitsBeforeIssue()
                && (exitDate == null ? status != null : !endsAfter(valuationDate));
    }

    /** Why a row that {@link #hasEnded} has no value. */
    Message ending() {
        return exitDate == null
                ? Message.of("policies.ended", "is not in force: its status is {status}", status)
                : Message.of("policies.ended-on", "is not in force: it ended on {exit}", exitDate);
    }

    /** Refuses a row that says both that it is in force and that it is not, or that ends before it begins. */
    @Internal
    public void requireOneStatus(@Nullable LocalDate valuationDate) {
        requireExitAfterIssue();
        if (status == PolicyStatus.ACTIVE && exitDate != null && !endsAfter(valuationDate)) {
            throw Refusal.uncalculable(
                    "exitDate",
                    Message.of("policies.active-with-exit", "is {exit}, but the status is active", exitDate));
        }
    }

    /** Its issue date, or else the one that its duration gives; null when that needs a valuation date. */
    @Nullable
    LocalDate issuedOn(@Nullable LocalDate valuationDate) {
        if (policy.issueDate() != null || valuationDate == null) {
            return policy.issueDate();
        }
        return valuationDate.minusMonths(durationMonths == null ? 0 : durationMonths);
    }

    private boolean endsAfter(@Nullable LocalDate valuationDate) {
        return exitDate != null && valuationDate != null && exitDate.isAfter(valuationDate);
    }
}

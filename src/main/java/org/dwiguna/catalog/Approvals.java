package org.dwiguna.catalog;

import static java.util.Objects.requireNonNullElse;

import io.quarkus.narayana.jta.QuarkusTransaction;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.util.List;
import java.util.Optional;
import org.dwiguna.access.Users;
import org.dwiguna.audit.Ledger;
import org.dwiguna.calculation.Calculation;
import org.dwiguna.calculation.Links;
import org.dwiguna.calculation.Pins;
import org.dwiguna.calculation.SetVersion;
import org.dwiguna.catalog.VersionEvent.Action;
import org.dwiguna.checks.Finding;
import org.dwiguna.engine.input.Internal;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.input.Wording;
import org.dwiguna.engine.product.Basis;
import org.dwiguna.engine.product.Definition;
import org.dwiguna.engine.product.Purpose;
import org.jspecify.annotations.Nullable;

/** Moves a version from draft to submitted, then to approved or rejected, and at last to retired. A draft may be withdrawn instead. */
@ApplicationScoped
@Transactional
public class Approvals {
    private final Versions versions;
    private final AssumptionSets sets;
    private final SetFindings setFindings;
    private final ImpactRuns impacts;
    private final ImpactJobs impactJobs;
    private final StoredLibrary library;
    private final Users users;
    private final Findings findings;
    private final Effects effects;

    Approvals(
            Versions versions,
            AssumptionSets sets,
            SetFindings setFindings,
            ImpactRuns impacts,
            ImpactJobs impactJobs,
            StoredLibrary library,
            Users users,
            Findings findings,
            Effects effects) {
        this.versions = versions;
        this.sets = sets;
        this.setFindings = setFindings;
        this.impacts = impacts;
        this.impactJobs = impactJobs;
        this.library = library;
        this.users = users;
        this.findings = findings;
        this.effects = effects;
    }

    /**
     * Freezes a draft, with the latest versions of the tables and scenario sets that it names, and its findings. The
     * checks hold no lock and no connection, so it is refused if the draft is edited while they run.
     */
    @Transactional(Transactional.TxType.SUPPORTS)
    public VersionDetail submit(String code, int version, Decision decision, String actor) {
        StoredVersion draft = draft(Family.PRODUCT, code, version, decision);
        Definition definition = draft.definition().definition();
        Pins pins = Links.pins(definition, library);
        requireApprovedSets(definition, pins);
        return freeze(draft, pins, findings.of(definition, pins), decision, actor, () -> {})
                .detail();
    }

    /** The same for an assumption set. Its findings come from its impact, which is stored for its approver to see. */
    @Internal
    @Transactional(Transactional.TxType.SUPPORTS)
    public SetDetail submitSet(String code, int version, Decision decision, String actor) {
        StoredVersion draft = draft(Family.ASSUMPTION_SET, code, version, decision);
        Pins pins = Links.pins(draft.definition().assumptionSet(), library);
        Optional<Calculation> impact = setFindings.impact(code, version);
        StoredVersion frozen = freeze(
                draft,
                pins,
                impact.map(SetFindings::in).orElse(List.of()),
                decision,
                actor,
                () -> impact.ifPresent(run -> impacts.store(run, actor)));
        impact.ifPresent(run -> impactJobs.addPoliciesInForce(run, actor));
        return sets.detail(frozen);
    }

    public VersionDetail approve(String code, int version, Decision decision, String actor) {
        return approve(Family.PRODUCT, code, version, decision, actor).detail();
    }

    @Internal
    public SetDetail approveSet(String code, int version, Decision decision, String actor) {
        return sets.detail(approve(Family.ASSUMPTION_SET, code, version, decision, actor));
    }

    public VersionDetail reject(String code, int version, Decision decision, String actor) {
        return reject(Family.PRODUCT, code, version, decision, actor).detail();
    }

    @Internal
    public SetDetail rejectSet(String code, int version, Decision decision, String actor) {
        return sets.detail(reject(Family.ASSUMPTION_SET, code, version, decision, actor));
    }

    /** Ends a draft that will not be submitted. It stays on record, as a rejected version does. */
    @Internal
    public VersionDetail withdraw(String code, int version, Decision decision, String actor) {
        return withdraw(Family.PRODUCT, code, version, decision, actor).detail();
    }

    @Internal
    public SetDetail withdrawSet(String code, int version, Decision decision, String actor) {
        return sets.detail(withdraw(Family.ASSUMPTION_SET, code, version, decision, actor));
    }

    public VersionDetail retire(String code, int version, Decision decision, String actor) {
        return retire(Family.PRODUCT, code, version, decision, actor).detail();
    }

    @Internal
    public SetDetail retireSet(String code, int version, Decision decision, String actor) {
        return sets.detail(retire(Family.ASSUMPTION_SET, code, version, decision, actor));
    }

    private StoredVersion draft(Family family, String code, int version, Decision decision) {
        decision.requireUndated();
        return ready(
                versions.reading(code, () -> versions.load(family, code, version)),
                decision,
                Status.DRAFT,
                Action.SUBMITTED);
    }

    /** {@code alongside} stores whatever must stand or fall with the submission. */
    private StoredVersion freeze(
            StoredVersion draft, Pins pins, List<Finding> found, Decision decision, String actor, Runnable alongside) {
        return QuarkusTransaction.joiningExisting().call(() -> {
            StoredVersion stored = open(
                    draft.family(), draft.row().product, draft.row().version, decision, Status.DRAFT, Action.SUBMITTED);
            stored.requireRevision(draft.row().revision);
            versions.pin(stored.row(), pins);
            versions.keepFindings(stored.row(), found);
            alongside.run();
            return move(stored, Status.SUBMITTED, event(Action.SUBMITTED, actor, decision, null));
        });
    }

    /** A product keeps its sets' versions for ever, so they must be ones that nobody can edit or reject. */
    private void requireApprovedSets(Definition definition, Pins pins) {
        Problems problems = new Problems();
        for (Purpose purpose : Purpose.values()) {
            Basis basis = definition.basis(purpose);
            if (basis != null && basis.use() != null) {
                SetVersion set = Links.set(
                        basis.use(),
                        basis.useVersion() != null ? basis.useVersion() : pins.ofSet(basis.use()),
                        library,
                        purpose.field("use"));
                problems.addIf(
                        !set.status().equals(Wording.of(Status.APPROVED)),
                        purpose.field("use"),
                        Message.of(
                                "set.not-approved",
                                "{set} version {version} has the status {status:choice}. A product can be submitted only on an approved version of a set.",
                                set.code(),
                                set.version(),
                                set.status()));
            }
        }
        problems.refuseIfAny(Refusal.Reason.CONFLICT);
    }

    private StoredVersion approve(Family family, String code, int version, Decision decision, String actor) {
        StoredVersion stored = open(family, code, version, decision, Status.SUBMITTED, Action.APPROVED);
        if (stored.authors().contains(actor)) {
            throw Refusal.of(
                    Refusal.Reason.CONFLICT,
                    "approver",
                    Message.of(
                            "version.own-work",
                            "You wrote, edited or submitted this version, so someone else must approve it."));
        }
        List<Waiver> waivers = requireNonNullElse(decision.waivers(), List.of());
        stored.review().requireApprovable(waivers, family);
        requireReplaces(stored, decision);
        versions.keepWaivers(stored.row(), waivers);
        VersionEvent approval = event(Action.APPROVED, actor, decision, flag(stored, actor));
        stored.row().effectiveDate = decision.takesEffect();
        return move(stored, Status.APPROVED, approval);
    }

    /** Another decision may have come between the review and this one. */
    private void requireReplaces(StoredVersion stored, Decision decision) {
        Integer seen = decision.replaces();
        if (seen == null) {
            return;
        }
        Effects.Effect effect = effects.of(stored, decision.takesEffect());
        Integer replaced = effect.replaces();
        if (!seen.equals(requireNonNullElse(replaced, 0))) {
            throw Refusal.of(
                    Refusal.Reason.CONFLICT,
                    "replaces",
                    replaced == null
                            ? Message.of(
                                    "effect.replaces-none",
                                    "On {date} this would replace no version, which is not what was reviewed. Review it again.",
                                    effect.date())
                            : Message.of(
                                    "effect.replaces-other",
                                    "On {date} this would replace version {version}, which is not what it was compared with. Review it again.",
                                    effect.date(),
                                    replaced));
        }
    }

    private StoredVersion reject(Family family, String code, int version, Decision decision, String actor) {
        decision.requireUndated();
        StoredVersion stored = open(family, code, version, decision, Status.SUBMITTED, Action.REJECTED);
        return move(stored, Status.REJECTED, event(Action.REJECTED, actor, decision, null));
    }

    private StoredVersion withdraw(Family family, String code, int version, Decision decision, String actor) {
        decision.requireUndated();
        versions.lockToWrite(code);
        StoredVersion stored = versions.load(family, code, version);
        stored.requireStatus(Status.DRAFT, VersionEvent.WITHDRAWN);
        var withdrawal = new VersionEvent(Action.REJECTED, actor, Ledger.now(), decision.reason(), null, true);
        return move(ready(stored, decision, Status.DRAFT, Action.REJECTED), Status.REJECTED, withdrawal);
    }

    private StoredVersion retire(Family family, String code, int version, Decision decision, String actor) {
        StoredVersion stored = open(family, code, version, decision, Status.APPROVED, Action.RETIRED);
        stored.row().retiredDate = decision.takesEffect();
        return move(stored, Status.RETIRED, event(Action.RETIRED, actor, decision, null));
    }

    private StoredVersion open(Family family, String code, int version, Decision decision, Status from, Action action) {
        versions.lockToWrite(code);
        return ready(versions.load(family, code, version), decision, from, action);
    }

    private static StoredVersion ready(StoredVersion stored, Decision decision, Status from, Action action) {
        if (action != Action.APPROVED && decision.waivers() != null) {
            throw Refusal.malformed(
                    "waivers", Message.of("version.waivers-only-approval", "applies only to an approval"));
        }

        if (action != Action.APPROVED && decision.replaces() != null) {
            throw Refusal.malformed(
                    "replaces", Message.of("version.waivers-only-approval", "applies only to an approval"));
        }
        stored.requireStatus(from, Wording.of(action));
        stored.requireRevision(decision.revision());
        return stored;
    }

    /** No query may come between setting a date and this: the database takes a date only with its new status. */
    private StoredVersion move(StoredVersion stored, Status to, VersionEvent event) {
        stored.row().status = Wording.of(to);
        return versions.record(stored.row(), event);
    }

    private @Nullable String flag(StoredVersion stored, String approver) {
        List<String> keyHolders = stored.authors().stream()
                .filter(author -> users.createdOrResetBy(approver, author))
                .toList();
        return keyHolders.isEmpty()
                ? null
                : "The approver's account was created or reset by an author of this version: "
                        + String.join(", ", keyHolders);
    }

    private static VersionEvent event(Action action, String actor, Decision decision, @Nullable String flag) {
        return new VersionEvent(action, actor, Ledger.now(), decision.reason(), flag);
    }
}

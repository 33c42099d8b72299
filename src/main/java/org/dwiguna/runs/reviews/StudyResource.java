package org.dwiguna.runs.reviews;

import static java.util.Objects.requireNonNullElse;
import static org.dwiguna.platform.Roles.DESIGNER;

import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.PathParam;
import jakarta.ws.rs.core.Response;
import java.io.InputStream;
import org.dwiguna.api.Bodies;
import org.dwiguna.api.Typed;
import org.dwiguna.calculation.ExperienceRequest;
import org.dwiguna.calculation.SetFromStudy;
import org.dwiguna.catalog.AssumptionSets;
import org.dwiguna.catalog.Drafts;
import org.dwiguna.catalog.SetDetail;
import org.dwiguna.documents.Documents;
import org.dwiguna.engine.input.Checked;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Problems;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.input.SchemaName;
import org.dwiguna.engine.product.Codes;
import org.dwiguna.evidence.RunRecord;
import org.dwiguna.platform.Heavy;
import org.dwiguna.runs.Runs;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jspecify.annotations.Nullable;

/** From a stored experience study to a draft assumption set. */
@Path("/api/v1/runs/{id}/assumption-set")
@Tag(name = "Reviews")
public class StudyResource {
    /**
     * The set to draft.
     *
     * @param code of the set that the study was against, for its next version, or of a new one
     * @param name for a new set; its code when left out
     */
    @SchemaName("SetFromStudy")
    public record Wanted(String code, @Nullable String name) implements Checked {
        @Override
        public void check(Problems problems) {
            Codes.check(code, "code", problems);
            problems.notBlank(name, "name");
        }
    }

    private final Runs runs;
    private final AssumptionSets sets;
    private final Drafts drafts;
    private final SecurityIdentity caller;

    StudyResource(Runs runs, AssumptionSets sets, Drafts drafts, SecurityIdentity caller) {
        this.runs = runs;
        this.sets = sets;
        this.drafts = drafts;
        this.caller = caller;
    }

    @POST
    @RolesAllowed(DESIGNER)
    @Operation(summary = "Store a study's credibility-weighted result as a draft assumption set that cites it")
    @Typed(takes = Wanted.class, gives = SetDetail.class, status = 201)
    @Heavy
    public Response draftSetFromStudy(@PathParam("id") long id, InputStream body) {
        Wanted wanted = Bodies.read(body, Wanted.class);
        RunRecord run = runs.read(id).run();
        if (!run.summary().type().equals(ExperienceRequest.TYPE)) {
            throw Refusal.uncalculable(
                    "id", Message.of("study.other-run", "Run {id:text} is not an experience study.", id));
        }
        SetFromStudy study =
                new SetFromStudy(id, Documents.parse(run.request()), Documents.parse(run.result()), run.boundInputs());
        String actor = caller.getPrincipal().getName();
        SetDetail draft = sets.list().stream()
                .filter(set -> set.code().equals(wanted.code()))
                .findFirst()
                .map(set -> drafts.addVersion(set.code(), study.nextVersion(set.code(), set.inForce()), actor))
                .orElseGet(() -> drafts.create(
                        study.newSet(wanted.code(), requireNonNullElse(wanted.name(), wanted.code())), actor));
        return Bodies.created(
                draft,
                "/api/v1/assumption-sets/" + wanted.code() + "/versions/"
                        + draft.summary().version());
    }
}

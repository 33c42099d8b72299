package org.dwiguna.audit;

import static org.dwiguna.platform.Roles.ADMIN;
import static org.dwiguna.platform.Roles.AUDITOR;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.quarkus.security.identity.SecurityIdentity;
import jakarta.annotation.security.RolesAllowed;
import jakarta.ws.rs.BeanParam;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import jakarta.ws.rs.Path;
import jakarta.ws.rs.QueryParam;
import java.util.List;
import org.dwiguna.api.Paging;
import org.dwiguna.api.Typed;
import org.dwiguna.audit.proof.LedgerEntry;
import org.dwiguna.audit.proof.VerifyingKey;
import org.dwiguna.engine.input.Message;
import org.dwiguna.engine.input.Refusal;
import org.eclipse.microprofile.openapi.annotations.Operation;
import org.eclipse.microprofile.openapi.annotations.tags.Tag;
import org.jboss.resteasy.reactive.ResponseStatus;
import org.jspecify.annotations.Nullable;

/** The ledger, for auditors. */
@Path("/api/v1/audit")
@Tag(name = "Audit")
@RolesAllowed({AUDITOR, ADMIN})
public class AuditResource {
    public static final String VERIFY_PATH = "/api/v1/audit/verify";

    /** Entries, newest first. {@code next} is the {@code before} of the following page, if there is one. */
    @JsonInclude(JsonInclude.Include.NON_NULL)
    public record LedgerPage(
            List<LedgerEntry> items, @Nullable Long next) {}

    /** The text to keep, with the signed entry that shows it to be this ledger's. */
    public record SignedCheckpoint(String checkpoint, LedgerEntry entry) {}

    public record LedgerKey(String fingerprint, boolean inUse, String publicKey) {
        static LedgerKey of(VerifyingKey key, boolean inUse) {
            return new LedgerKey(key.fingerprint(), inUse, key.pem());
        }
    }

    public record LedgerKeyList(List<LedgerKey> items) {}

    private final LedgerRows rows;
    private final KeyFolder keys;
    private final Verifier verifier;
    private final KeyRotation rotation;
    private final SecurityIdentity caller;

    AuditResource(LedgerRows rows, KeyFolder keys, Verifier verifier, KeyRotation rotation, SecurityIdentity caller) {
        this.rows = rows;
        this.keys = keys;
        this.verifier = verifier;
        this.rotation = rotation;
        this.caller = caller;
    }

    @GET
    @Path("verify")
    @Operation(summary = "Check every entry and everything stored, and list all that is broken")
    @Typed(gives = Verdict.class)
    public Verdict verifyLedger(@QueryParam("checkpoint") @Nullable String checkpoint) {
        return verifier.verify(checkpoint == null ? null : Checkpoint.parse(checkpoint));
    }

    @GET
    @Path("entries")
    @Operation(summary = "List ledger entries, newest first")
    @Typed(gives = LedgerPage.class)
    public LedgerPage listLedgerEntries(
            @QueryParam("kind") @Nullable String kind,
            @QueryParam("subject") @Nullable String subject,
            @QueryParam("actor") @Nullable String actor,
            @QueryParam("search") @Nullable String search,
            @QueryParam("zone") @Nullable String zone,
            @BeanParam Paging paging) {
        int limit = paging.limit();
        List<LedgerEntry> found =
                rows.search(kind, subject, actor, LedgerSearch.of(search, zone), paging.before(), limit + 1);
        return found.size() > limit
                ? new LedgerPage(found.subList(0, limit), found.get(limit - 1).sequence())
                : new LedgerPage(found, null);
    }

    public LedgerPage listLedgerEntries(
            @Nullable String kind, @Nullable String subject, @Nullable String actor, Paging paging) {
        return listLedgerEntries(kind, subject, actor, null, null, paging);
    }

    @GET
    @Path("checkpoint")
    @Operation(summary = "The last entry, to keep elsewhere and pass to a later verification")
    @Typed(gives = SignedCheckpoint.class)
    public SignedCheckpoint readCheckpoint() {
        LedgerEntry head = head();
        return new SignedCheckpoint(Checkpoint.at(head).text(), head);
    }

    @GET
    @Path("keys")
    @Operation(summary = "List the public keys in the server's key folder")
    @Typed(gives = LedgerKeyList.class)
    public LedgerKeyList listLedgerKeys() {
        String inUse = head().nextSigner();
        return new LedgerKeyList(keys.verifyingKeys().stream()
                .map(key -> LedgerKey.of(key, key.fingerprint().equals(inUse)))
                .toList());
    }

    @POST
    @Path("keys")
    @RolesAllowed(ADMIN)
    @ResponseStatus(201)
    @Operation(summary = "Retire the signing key and go on with a new one")
    @Typed(gives = LedgerKey.class, status = 201)
    public LedgerKey rotateLedgerKey() {
        return LedgerKey.of(rotation.rotate(caller.getPrincipal().getName()), true);
    }

    private LedgerEntry head() {
        return rows.head()
                .orElseThrow(() -> Refusal.of(
                        Refusal.Reason.CONFLICT, "ledger", Message.of("ledger.empty", "The ledger is empty.")));
    }
}

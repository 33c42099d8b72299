package org.dwiguna.audit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.dwiguna.platform.Roles.ADMIN;
import static org.dwiguna.platform.Roles.AUDITOR;
import static org.hamcrest.Matchers.contains;
import static org.hamcrest.Matchers.containsString;
import static org.hamcrest.Matchers.equalTo;
import static org.hamcrest.Matchers.hasItem;
import static org.hamcrest.Matchers.nullValue;

import io.quarkus.narayana.jta.QuarkusTransaction;
import io.quarkus.test.junit.QuarkusTest;
import io.restassured.path.json.JsonPath;
import io.restassured.response.ValidatableResponse;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.stream.IntStream;
import org.dwiguna.audit.proof.Content;
import org.dwiguna.audit.proof.LedgerEntry;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.testing.Api;
import org.dwiguna.testing.Superuser;
import org.eclipse.microprofile.config.ConfigProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@QuarkusTest
class LedgerTest {
    private static final String AUDIT = "/api/v1/audit/";
    private static final String KIND = "test";

    @Inject
    Ledger ledger;

    /** Creating a user adds an entry, which must not land among those under test. */
    @BeforeEach
    void createUsers() {
        List.of(AUDITOR, ADMIN).forEach(Api::userWith);
    }

    @Test
    void onlyTheLatestContentOfASubjectPasses() {
        String subject = Api.unique("thing");
        assertThatThrownBy(() -> ledger.require(KIND, subject, Content.of("old")))
                .isInstanceOf(Refusal.class);
        append(subject, "old");
        LedgerEntry latest = append(subject, "new");

        assertThat(ledger.require(KIND, subject, Content.of("new"))).isEqualTo(latest);
        assertThatThrownBy(() -> ledger.require(KIND, subject, Content.of("old")))
                .hasMessageContaining("does not match the ledger");
    }

    @Test
    void entryIsUndoneWithItsTransactionAndNeedsOne() {
        String subject = Api.unique("thing");
        assertThatThrownBy(() -> QuarkusTransaction.requiringNew().run(() -> {
                    ledger.append(KIND, subject, "ani", Content.of());
                    throw Refusal.malformed("field", "is wrong after all");
                }))
                .isInstanceOf(Refusal.class);
        assertThatThrownBy(() -> ledger.append(KIND, subject, "ani", Content.of()))
                .hasMessageContaining("Transaction is required");
        assertThat(ledger.latest(KIND, subject)).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "update ledger_entry set actor = 'x'",
                "delete from ledger_entry",
                "truncate ledger_entry",
                "delete from account"
            })
    void triggersRefuseChanges(String sql) {
        assertThatThrownBy(() -> Superuser.execute(sql)).hasMessageContaining("append-only");
    }

    @Test
    void concurrentWritersMakeOneChainOfSeveralPages() {
        ExecutorService writers = Executors.newFixedThreadPool(8);
        List<CompletableFuture<LedgerEntry>> pending = IntStream.rangeClosed(0, Verification.PAGE)
                .mapToObj(index -> CompletableFuture.supplyAsync(() -> append("crowd", "part " + index), writers))
                .toList();
        verify().body("intact", equalTo(true));
        List<LedgerEntry> entries =
                pending.stream().map(CompletableFuture::join).toList();
        writers.shutdown();

        assertThat(entries).extracting(LedgerEntry::previousHash).doesNotHaveDuplicates();
        int count = Api.as(AUDITOR).get(AUDIT + "checkpoint").path("entry.sequence");
        verify().body("intact", equalTo(true)).body("entries", equalTo(count));
    }

    @Test
    void entriesArePagedNewestFirst() {
        String subject = Api.unique("thing");
        List<Long> sequences = List.of("a", "b", "c").stream()
                .map(part -> append(subject, part).sequence())
                .toList();
        String query = AUDIT + "entries?kind=test&actor=ani&limit=2&subject=" + subject;

        JsonPath first = Api.as(AUDITOR).get(query).jsonPath();
        assertThat(first.getList("items.sequence", Long.class)).containsExactly(sequences.get(2), sequences.get(1));
        Api.as(AUDITOR)
                .get(query + "&before=" + first.get("next"))
                .then()
                .body("items.sequence", contains(sequences.get(0).intValue()))
                .body("next", nullValue());
    }

    @Test
    void rotationDestroysTheOldPrivateKeyAndKeepsItsEntriesGood() throws SQLException {
        String subject = Api.unique("thing");
        LedgerEntry before = append(subject, "a");
        String next = Api.as(ADMIN)
                .post(AUDIT + "keys")
                .then()
                .statusCode(201)
                .extract()
                .path("fingerprint");

        assertThat(append("later", "b").signer()).isEqualTo(next).isNotEqualTo(before.signer());
        assertThat(ledger.require(KIND, subject, Content.of("a"))).isEqualTo(before);
        Path folder = ConfigProvider.getConfig().getValue("dwiguna.keys", Path.class);
        assertThat(folder.resolve(before.signer() + ".key")).doesNotExist();
        Api.as(AUDITOR).get(AUDIT + "keys").then().body("items.findAll { it.inUse }.fingerprint", contains(next));
        verify().body("intact", equalTo(true))
                .body("signers", hasItem(before.signer()))
                .body("signers[-1]", equalTo(next));

        Superuser.whileTampered(
                "ledger_entry",
                "delete from ledger_entry where sequence > " + before.sequence(),
                () -> verify().body("broken.problem", containsString("retired")));
    }

    private LedgerEntry append(String subject, String content) {
        return QuarkusTransaction.requiringNew().call(() -> ledger.append(KIND, subject, "ani", Content.of(content)));
    }

    private static ValidatableResponse verify() {
        return Api.as(AUDITOR).get(AUDIT + "verify").then().statusCode(200);
    }
}

package org.dwiguna.audit.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;

/** The hashes, key and signature were made with printf, sha256sum and OpenSSL, as docs/ledger.md describes. */
class LedgerEntryTest {
    private static final Instant TIME = Instant.parse("2030-01-31T09:00:00Z");
    private static final String CONTENT = "c6701a43f7eb5649d8d1153645f9f515052837eee40ab9fa0981a063e720341f";
    private static final String FINGERPRINT = "aab5b12ce4d1dc9d81c30f348ca03ea8f34e551ac0c4e744f2fe728ea598e017";
    private static final String HASH = "205459ae75282167a1617082cf1a227d0c4201ccbb4eda55c621affbe6862aee";
    private static final String SIGNATURE =
            "0A7OwysheycLoRezDroaava4B6WDrCpx71JCfoWO1xwXrQnAMpN1+Nozq5Wc0pxHjgB1EUEcejRW0dEGrSFhBQ==";
    private static final VerifyingKey KEY = VerifyingKey.fromPem("""
            -----BEGIN PUBLIC KEY-----
            MCowBQYDK2VwAyEA50+9I9XZELjWXtTwGe9PnTlG0sC25Hn/4ENQk9qFQrI=
            -----END PUBLIC KEY-----
            """);

    @Test
    void contentHasTheDocumentedCanonicalForm() {
        assertThat(Content.of("run", 42, null, List.of("é", true), TIME.plusNanos(1000))
                        .hash())
                .isEqualTo(CONTENT);
    }

    @Test
    void partsCannotRunTogether() {
        assertThat(List.of(
                        Content.of("ab", "c"),
                        Content.of("a", "bc"),
                        Content.of(List.of("ab", "c")),
                        Content.of("ab", "c", ""),
                        Content.of("ab", "c", null)))
                .doesNotHaveDuplicates();
    }

    @Test
    void partsThatWouldNotReadBackTheSameAreRefused() {
        assertThatThrownBy(() -> Content.of(0.1)).isInstanceOf(IllegalArgumentException.class);
        assertThatThrownBy(() -> Content.of(TIME.plusNanos(1))).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void entrySignedByOpenSslIsGenuineUntilItIsChanged() {
        assertThat(KEY.fingerprint()).isEqualTo(FINGERPRINT);
        assertThat(entry("ani", SIGNATURE).flaw(KEY)).isEmpty();
        assertThat(entry("budi", SIGNATURE).flaw(KEY)).contains("its fields do not give its hash");
        assertThat(entry("ani", "not Base64").flaw(KEY)).get().asString().contains("signature");
        assertThat(entry("ani", SIGNATURE).flaw(SigningKey.generate().verifyingKey()))
                .isPresent();
    }

    @Test
    void onlyTheKeyThatARotationNamesMayFollowIt() {
        SigningKey old = SigningKey.generate();
        SigningKey next = SigningKey.fromPem(SigningKey.generate().pem());
        LedgerEntry rotation = LedgerEntry.sign(
                statement(LedgerEntry.KEY_ROTATION, next.verifyingKey().fingerprint()), null, old);
        LedgerEntry after = LedgerEntry.sign(statement("run", "1"), rotation, next);

        assertThat(rotation.breakAfter(null)).isEmpty();
        assertThat(after.breakAfter(rotation)).isEmpty();
        assertThat(after.flaw(next.verifyingKey())).isEmpty();
        assertThat(after.breakAfter(null)).isPresent();
        assertThat(LedgerEntry.sign(statement("run", "1"), rotation, old).breakAfter(rotation))
                .isPresent();
    }

    private static Statement statement(String kind, String subject) {
        return new Statement(TIME, kind, subject, "ani", "", new Content(CONTENT));
    }

    private static LedgerEntry entry(String actor, String signature) {
        return new LedgerEntry(
                1, TIME, "run", "42", actor, "", CONTENT, LedgerEntry.NO_PREVIOUS, FINGERPRINT, HASH, signature);
    }
}

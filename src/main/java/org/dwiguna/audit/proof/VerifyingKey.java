package org.dwiguna.audit.proof;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.PublicKey;
import java.security.Signature;
import java.security.SignatureException;
import java.security.spec.X509EncodedKeySpec;
import java.util.Base64;
import org.dwiguna.documents.Sha256;

/** The public half of an Ed25519 ledger key. */
public record VerifyingKey(PublicKey key) {
    static final String ALGORITHM = "Ed25519";
    private static final String LABEL = "PUBLIC KEY";

    /**
     * Reads what {@link #pem} wrote.
     *
     * @throws IllegalArgumentException if the text holds no Ed25519 public key
     */
    public static VerifyingKey fromPem(String pem) {
        try {
            var encoded = new X509EncodedKeySpec(Pem.read(LABEL, pem));
            return new VerifyingKey(KeyFactory.getInstance(ALGORITHM).generatePublic(encoded));
        } catch (GeneralSecurityException invalid) {
            throw new IllegalArgumentException("holds no Ed25519 public key", invalid);
        }
    }

    public String pem() {
        return Pem.write(LABEL, key.getEncoded());
    }

    /** SHA-256 of the key's DER encoding, in lower-case hex. */
    public String fingerprint() {
        return Sha256.of(key.getEncoded());
    }

    /** Whether a Base64 signature is this key's over the message. A garbled signature is not. */
    public boolean signed(String message, String signature) {
        try {
            Signature check = Signature.getInstance(ALGORITHM);
            check.initVerify(key);
            check.update(message.getBytes(UTF_8));
            return check.verify(Base64.getDecoder().decode(signature));
        } catch (SignatureException | IllegalArgumentException garbled) {
            return false;
        } catch (GeneralSecurityException unusable) {
            throw new IllegalArgumentException("The public key is not a usable Ed25519 key", unusable);
        }
    }
}

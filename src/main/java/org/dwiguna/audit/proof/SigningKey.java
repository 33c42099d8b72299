package org.dwiguna.audit.proof;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.dwiguna.audit.proof.VerifyingKey.ALGORITHM;

import java.security.GeneralSecurityException;
import java.security.KeyFactory;
import java.security.KeyPair;
import java.security.KeyPairGenerator;
import java.security.PrivateKey;
import java.security.Signature;
import java.security.spec.PKCS8EncodedKeySpec;
import java.util.Base64;

/** Both halves of an Ed25519 ledger key. */
public final class SigningKey {
    private static final String LABEL = "PRIVATE KEY";

    private final PrivateKey key;
    private final VerifyingKey verifyingKey;

    private SigningKey(PrivateKey key, VerifyingKey verifyingKey) {
        this.key = key;
        this.verifyingKey = verifyingKey;
    }

    public static SigningKey generate() {
        try {
            KeyPair pair = KeyPairGenerator.getInstance(ALGORITHM).generateKeyPair();
            return new SigningKey(pair.getPrivate(), new VerifyingKey(pair.getPublic()));
        } catch (GeneralSecurityException missing) {
            throw new IllegalStateException(missing);
        }
    }

    /** Reads what {@link #pem} wrote. */
    public static SigningKey fromPem(String pem) {
        try {
            var encoded = new PKCS8EncodedKeySpec(Pem.read(LABEL, pem));
            return new SigningKey(
                    KeyFactory.getInstance(ALGORITHM).generatePrivate(encoded), VerifyingKey.fromPem(pem));
        } catch (GeneralSecurityException invalid) {
            throw new IllegalArgumentException("holds no Ed25519 private key", invalid);
        }
    }

    /** The private key, then the public one. */
    public String pem() {
        return Pem.write(LABEL, key.getEncoded()) + verifyingKey.pem();
    }

    public VerifyingKey verifyingKey() {
        return verifyingKey;
    }

    String sign(String message) {
        try {
            Signature signature = Signature.getInstance(ALGORITHM);
            signature.initSign(key);
            signature.update(message.getBytes(UTF_8));
            return Base64.getEncoder().encodeToString(signature.sign());
        } catch (GeneralSecurityException missing) {
            throw new IllegalStateException(missing);
        }
    }
}

package org.dwiguna.platform;

import java.security.SecureRandom;
import java.util.HexFormat;

/** Makes passwords and tokens. */
public final class Secrets {
    private static final SecureRandom RANDOM = new SecureRandom();

    private Secrets() {}

    /** 128 random bits in hex, which is safe in a URL, a cookie, SQL and a shell. */
    public static String random() {
        byte[] bits = new byte[16];
        RANDOM.nextBytes(bits);
        return HexFormat.of().formatHex(bits);
    }
}

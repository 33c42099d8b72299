package org.dwiguna.platform;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.test.junit.QuarkusTest;
import io.restassured.RestAssured;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.ByteBuffer;
import java.util.Base64;
import org.dwiguna.testing.Api;
import org.dwiguna.testing.Portfolios;
import org.junit.jupiter.api.Test;

/** A form sent in chunks states no length, and is spooled to disk before any route can look at it. */
@QuarkusTest
class ChunkedFormTest {
    private static final String HEAD = """
            POST %s HTTP/1.1
            Host: localhost
            Authorization: Basic %s
            Content-Type: multipart/form-data; boundary=edge
            Transfer-Encoding: chunked

            """;

    @Test
    void isCutOffAt64Megabytes() throws IOException {
        assertThat(statusOf("/api/v1/tables/preview", 64, false)).contains(" 413 ");
    }

    @Test
    void belowThatTheRouteGivesItsOwnLimit() throws IOException {
        assertThat(statusOf("/api/v1/tables/preview", 17, true)).contains(" 400 ");
    }

    /** Its zeros are no text, so the route refuses it, but only once it has all come. */
    @Test
    void aPolicyListMayBeLarger() throws IOException {
        assertThat(statusOf(Portfolios.LISTS, 65, true)).contains(" 400 ");
    }

    private static String statusOf(String path, int megabytes, boolean ended) throws IOException {
        Api.Login admin = Api.admin();
        String login = Base64.getEncoder().encodeToString((admin.name() + ":" + admin.password()).getBytes(US_ASCII));
        try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), RestAssured.port)) {
            socket.setSoTimeout(30_000);
            OutputStream out = socket.getOutputStream();
            out.write(HEAD.formatted(path, login).replace("\n", "\r\n").getBytes(US_ASCII));
            chunk(
                    out,
                    "--edge\r\nContent-Disposition: form-data; name=\"file\"; filename=\"a.csv\"\r\n\r\n"
                            .getBytes(US_ASCII));
            for (int sent = 0; sent < megabytes; sent++) {
                chunk(out, new byte[1 << 20]);
            }
            if (ended) {
                chunk(out, "\r\n--edge--\r\n".getBytes(US_ASCII));
                chunk(out, new byte[0]);
            }
            return new BufferedReader(new InputStreamReader(socket.getInputStream(), US_ASCII)).readLine();
        }
    }

    private static void chunk(OutputStream out, byte[] bytes) throws IOException {
        byte[] size = (Integer.toHexString(bytes.length) + "\r\n").getBytes(US_ASCII);
        out.write(ByteBuffer.allocate(size.length + bytes.length + 2)
                .put(size)
                .put(bytes)
                .put("\r\n".getBytes(US_ASCII))
                .array());
    }
}

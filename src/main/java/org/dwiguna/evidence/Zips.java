package org.dwiguna.evidence;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dwiguna.engine.input.Refusal;
import org.dwiguna.engine.input.Wording;

/** Zip files held in memory. Nothing is ever unpacked to disk. */
public final class Zips {
    static final int MOST_FILES = 5_000;
    static final int MOST_BYTES = 128 << 20;

    private Zips() {}

    /** The same files always give the same bytes. */
    public static byte[] write(Map<String, String> files) {
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            for (Map.Entry<String, String> file : files.entrySet()) {
                ZipEntry entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(LocalDateTime.of(2000, 1, 1, 0, 0));
                zip.putNextEntry(entry);
                zip.write(file.getValue().getBytes(UTF_8));
            }
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
        return bytes.toByteArray();
    }

    /**
     * Reads by the zip's directory, as the programs that show it to an auditor do, and trusts no size that it states.
     *
     * @throws Refusal when it is not a zip, or is past the limits
     */
    public static Map<String, String> read(Path file) throws IOException {
        Map<String, String> files = new LinkedHashMap<>();
        try (var zip = new ZipFile(file.toFile())) {
            if (zip.size() > MOST_FILES) {
                throw Refusal.malformed("zip", "holds more than " + MOST_FILES + " files");
            }
            int room = MOST_BYTES;
            for (ZipEntry entry :
                    zip.stream().filter(listed -> !listed.isDirectory()).toList()) {
                byte[] bytes = unpack(zip, entry, room);
                room -= bytes.length;
                if (files.put(entry.getName(), new String(bytes, UTF_8)) != null) {
                    throw Refusal.malformed("zip", "holds " + Wording.quoted(entry.getName()) + " twice");
                }
            }
        } catch (ZipException | EOFException | IllegalArgumentException damaged) {
            throw Refusal.malformed("zip", "is damaged, or is not a zip file (" + damaged.getMessage() + ")");
        }
        return files;
    }

    private static byte[] unpack(ZipFile zip, ZipEntry entry, int room) throws IOException {
        if (entry.getSize() <= room) {
            try (InputStream stream = zip.getInputStream(entry)) {
                byte[] bytes = stream.readNBytes(room);
                if (stream.read() < 0) {
                    return bytes;
                }
            }
        }
        throw Refusal.malformed("zip", "unpacks to more than " + (MOST_BYTES >> 20) + " MB");
    }
}

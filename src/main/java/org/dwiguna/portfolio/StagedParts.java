package org.dwiguna.portfolio;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.apache.commons.io.FileUtils;
import org.dwiguna.documents.Sha256;
import org.dwiguna.files.policies.ListFile;
import org.dwiguna.policies.Parts;

/** Holds an upload's parts on disk while the rest is checked, so that no transaction waits and nothing is half stored. */
final class StagedParts implements Parts, ListFile.Store, AutoCloseable {
    private final Path folder;

    StagedParts() {
        try {
            folder = Files.createTempDirectory("dwiguna-list");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public String add(byte[] part) {
        String hash = Sha256.of(part);
        try {
            Files.write(folder.resolve(hash), part);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return hash;
    }

    @Override
    public Optional<byte[]> find(String hash) {
        try {
            return Optional.of(Files.readAllBytes(folder.resolve(hash)));
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    @Override
    public void close() {
        FileUtils.deleteQuietly(folder.toFile());
    }
}

package org.dwiguna.storage;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.SYNC;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;

/** Files that hold secrets: for their owner's eyes only, and whole or absent after a crash. */
public final class PrivateFiles {
    private PrivateFiles() {}

    public static void createFolder(Path folder) throws IOException {
        if (Files.isDirectory(folder)) {
            return;
        }
        Files.createDirectories(folder);
        closeToOthers(folder);
    }

    static void closeToOthers(Path folder) throws IOException {
        if (isPosix(folder)) {
            Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
        }
    }

    /** Throws unless this user may add files to the folder, and read those that it holds. */
    static void requireUsable(Path folder) throws IOException {
        if (!Files.isWritable(folder)) {
            throw new AccessDeniedException(folder.toString());
        }
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
            for (Path file : files) {
                // In this order, since another server may remove a file meanwhile.
                if (!Files.isReadable(file) && Files.isRegularFile(file)) {
                    throw new AccessDeniedException(file.toString());
                }
            }
        }
    }

    public static void write(Path file, String text) throws IOException {
        Path folder = file.resolveSibling(".");
        // A temporary file is created readable by its owner alone.
        Path draft = Files.createTempFile(folder, "new", ".tmp");
        Files.writeString(draft, text, WRITE, SYNC);
        Files.move(draft, file, ATOMIC_MOVE);
        if (isPosix(folder)) {
            try (FileChannel names = FileChannel.open(folder)) {
                names.force(true);
            }
        }
    }

    private static boolean isPosix(Path path) {
        return path.getFileSystem().supportedFileAttributeViews().contains("posix");
    }
}

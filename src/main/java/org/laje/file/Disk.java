package org.laje.file;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.UUID;
import org.laje.text.Text;

/** Writes files so that a failure leaves the old one whole. */
public final class Disk {
    private Disk() {}

    /** Writes beside the target, flushes to the disk, and only then takes the target's place. */
    public static void write(Path file, byte[] content) throws IOException {
        boolean exists = Files.exists(file);
        Path target = exists ? file.toRealPath() : file.toAbsolutePath();
        if (exists && (!Files.isRegularFile(target) || !Files.isWritable(target))) {
            throw new AccessDeniedException(target.toString());
        }
        Path draft = target.resolveSibling(".laje-" + UUID.randomUUID() + ".tmp");
        try {
            if (exists) {
                // Only to inherit the old file's permissions.
                Files.copy(target, draft);
            }
            try (FileChannel channel = FileChannel.open(
                    draft, StandardOpenOption.CREATE, StandardOpenOption.WRITE, StandardOpenOption.TRUNCATE_EXISTING)) {
                ByteBuffer buffer = ByteBuffer.wrap(content);
                while (buffer.hasRemaining()) {
                    channel.write(buffer);
                }
                channel.force(true);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** Why a file could not be read or written, for the user. */
    public static Text reason(Path file, IOException failure) {
        if (Files.isDirectory(file)) {
            return Text.of("error.disk.folder");
        }
        if (failure instanceof NoSuchFileException) {
            return Text.of("error.disk.missing");
        }
        if (failure instanceof AccessDeniedException) {
            return Text.of("error.disk.denied");
        }
        return Text.literal(String.valueOf(
                failure instanceof FileSystemException system ? system.getReason() : failure.getMessage()));
    }
}

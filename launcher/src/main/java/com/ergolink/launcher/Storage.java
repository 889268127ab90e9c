package com.ergolink.launcher;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Comparator;
import java.util.Random;
import java.util.stream.Stream;

/**
 * One framework's private folder. Its owner holds a lock on a file in it, which the system frees when the process dies.
 * That is how a later process knows which folders are left over.
 */
final class Storage implements AutoCloseable {
    private static final String PREFIX = "ergolink-framework-";
    private static final String LOCK = "lock";

    private final Path folder;
    private final FileChannel lock;
    private final Thread sweeper;

    private Storage(Path folder, FileChannel lock, String ownPrefix) {
        this.folder = folder;
        this.lock = lock;
        sweeper = new Thread(() -> sweep(ownPrefix), "ergolink-sweeper");
        sweeper.setDaemon(true);
    }

    static Storage in(Path parent) throws IOException {
        String ownPrefix = PREFIX + ProcessHandle.current().pid() + "-";
        // Not Files.createTempDirectory, whose SecureRandom is slow to start. Creating fails if the name is taken.
        Path folder = parent.resolve(ownPrefix + Long.toHexString(new Random().nextLong()));
        try {
            if (parent.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.createDirectory(
                        folder, PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
            } else {
                Files.createDirectory(folder);
            }
            FileChannel lock =
                    FileChannel.open(folder.resolve(LOCK), StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE);
            lock.lock();
            // An empty file is one that is about to be locked.
            lock.truncate(0).write(ByteBuffer.wrap(new byte[] {'\n'}));
            Storage storage = new Storage(folder, lock, ownPrefix);
            storage.sweeper.start();
            return storage;
        } catch (IOException e) {
            throw new IOException("cannot write to the temporary folder " + parent + ": free it, or set TMPDIR", e);
        }
    }

    Path folder() {
        return folder;
    }

    Path framework() {
        return folder.resolve("felix");
    }

    private void sweep(String ownPrefix) {
        try (DirectoryStream<Path> folders = Files.newDirectoryStream(folder.resolveSibling("."), PREFIX + "*")) {
            for (Path other : folders) {
                // Closing any channel to a file would drop the lock that this process holds on it.
                if (!other.getFileName().toString().startsWith(ownPrefix) && isLeftOver(other)) {
                    delete(other);
                }
            }
        } catch (IOException | UncheckedIOException unreadable) {
            // Then the system's own cleaning has to do.
        }
    }

    private boolean isLeftOver(Path other) {
        try {
            if (!Files.isDirectory(other, LinkOption.NOFOLLOW_LINKS)
                    || !Files.getOwner(other).equals(Files.getOwner(folder))) {
                return false;
            }
            try (FileChannel theirs = FileChannel.open(other.resolve(LOCK), StandardOpenOption.WRITE)) {
                return theirs.size() > 0 && theirs.tryLock() != null;
            }
        } catch (IOException | IllegalStateException inUseOrGone) {
            return false;
        }
    }

    /** Windows keeps a native library until the process ends. The lock file then stays too, for a later sweep. */
    private static void delete(Path top) {
        Path lockFile = top.resolve(LOCK);
        try (Stream<Path> tree = Files.walk(top)) {
            long left = tree.sorted(Comparator.reverseOrder())
                    .filter(path -> !path.equals(top) && !path.equals(lockFile))
                    .filter(path -> !path.toFile().delete())
                    .count();
            if (left == 0) {
                Files.deleteIfExists(lockFile);
                Files.delete(top);
            }
        } catch (IOException | UncheckedIOException sweptByAnother) {
            // Two processes that start together find the same folders.
        }
    }

    @Override
    public void close() throws IOException {
        try {
            sweeper.join(1000);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        lock.close();
        delete(folder);
    }
}

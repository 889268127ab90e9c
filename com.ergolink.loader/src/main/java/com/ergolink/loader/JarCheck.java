package com.ergolink.loader;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.zip.CRC32;
import org.osgi.framework.Constants;

/** Finds a jar that is cut or spoiled now, rather than when one of its classes is first needed, under load. */
final class JarCheck {
    private static final long LARGEST_MEGABYTES = 512;

    private JarCheck() {}

    static void verify(Path file) throws BadBundleException {
        try (InputStream readable = Files.newInputStream(file);
                JarFile jar = new JarFile(file.toFile(), false)) {
            long room = LARGEST_MEGABYTES << 20;
            for (JarEntry entry : Collections.list(jar.entries())) {
                room -= verify(jar, entry, room);
            }
            Manifest manifest = jar.getManifest();
            if (manifest == null || manifest.getMainAttributes().getValue(Constants.BUNDLE_SYMBOLICNAME) == null) {
                throw new BadBundleException("it is a plain jar, with no Bundle-SymbolicName; build it with bnd");
            }
        } catch (AccessDeniedException e) {
            throw new BadBundleException("no permission to read it; make it readable for this user");
        } catch (IOException | IllegalArgumentException e) {
            throw new BadBundleException("it is incomplete or corrupt (" + e.getMessage() + "); copy it again");
        }
    }

    private static long verify(JarFile jar, JarEntry entry, long room) throws IOException, BadBundleException {
        CRC32 checksum = new CRC32();
        byte[] buffer = new byte[8192];
        long size = 0;
        try (InputStream in = jar.getInputStream(entry)) {
            for (int count = in.read(buffer); count >= 0; count = in.read(buffer)) {
                checksum.update(buffer, 0, count);
                size += count;
                if (size > room) {
                    throw new BadBundleException("it unpacks to more than " + LARGEST_MEGABYTES + " MB");
                }
            }
        }
        if (checksum.getValue() != entry.getCrc()) {
            throw new IOException("wrong checksum in " + entry.getName());
        }
        return size;
    }
}

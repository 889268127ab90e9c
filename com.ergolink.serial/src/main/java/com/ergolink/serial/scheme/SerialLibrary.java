package com.ergolink.serial.scheme;

import com.ergolink.api.Registration;
import com.fazecast.jSerialComm.SerialPort;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** jSerialComm, loaded on first use, and with its process-wide habits kept in check. */
final class SerialLibrary {
    private static final String PATH_PROPERTY = "jSerialComm.library.path";
    private static final String APP_PROPERTY = "fazecast.jSerialComm.appid";
    private static final List<String> INTEL = List.of("x86_64", "x86");
    private static final List<String> OTHERS =
            List.of("aarch64", "armv8_64", "armv8_32", "armv7", "armv7hf", "armv6hf", "armv5", "ppc64le");

    private final Runnable beforeExit;
    private final OpeningQueue openings = new OpeningQueue(Duration.ofMillis(50));
    private boolean loaded;

    /**
     * Loads nothing yet.
     *
     * @param beforeExit runs when the JVM exits, before jSerialComm's own hook closes every port under our hands
     */
    SerialLibrary(Runnable beforeExit) {
        this.beforeExit = beforeExit;
    }

    /** The addresses of the ports that the system lists. */
    List<String> systemPorts() throws IOException {
        load();
        return Arrays.stream(SerialPort.getCommPorts())
                .map(port -> SerialEndpoint.isWindows() ? port.getSystemPortName() : port.getSystemPortPath())
                // macOS lists each port twice, and its tty.* name waits for a carrier.
                .filter(address -> !address.startsWith("/dev/tty."))
                .sorted()
                .toList();
    }

    SerialPort open(String device) throws IOException {
        load();
        SerialPort port;
        try {
            port = SerialPort.getCommPort(device);
        } catch (RuntimeException e) {
            throw OpenFailures.missing();
        }
        // Its read timeouts are rounded to 100 ms, so reads block and deadlines are kept in Java.
        port.setComPortTimeouts(SerialPort.TIMEOUT_READ_SEMI_BLOCKING, 0, 0);
        try (Registration turn = openings.enter()) {
            if (!port.openPort(0)) {
                throw OpenFailures.of(port.getLastErrorCode(), SerialEndpoint.isWindows());
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new IOException("its opening was interrupted", e);
        }
        return port;
    }

    /** Left alone, it unpacks its native code into a folder that anyone can write to, and loads what it finds there. */
    private synchronized void load() throws IOException {
        if (loaded) {
            return;
        }
        // Windows will not let it be deleted while we run. The launcher's folder is removed by the next start.
        Path parent = Path.of(System.getProperty("ergolink.tmpdir", System.getProperty("java.io.tmpdir")));
        Path folder = Files.createTempDirectory(parent, "ergolink-serial-");
        List<String> ours = new ArrayList<>();
        try {
            unpack(folder);
            lend(PATH_PROPERTY, folder.toString(), ours);
            // This keeps its sweep of old versions, which follows links, out of the shared folder.
            lend(APP_PROPERTY, String.valueOf(folder.getFileName()), ours);
            SerialPort.addShutdownHook(new Thread(beforeExit, "ergolink-exit"));
            loaded = true;
        } catch (LinkageError e) {
            throw new IOException(
                    "the serial library cannot be loaded; set java.io.tmpdir to a folder that allows programs to run",
                    e);
        } finally {
            ours.forEach(System::clearProperty);
            remove(folder);
        }
    }

    private static void lend(String property, String value, List<String> lent) {
        if (System.getProperty(property) == null) {
            System.setProperty(property, value);
            lent.add(property);
        }
    }

    private static void unpack(Path folder) throws IOException {
        String system = System.getProperty("os.name", "").toLowerCase(Locale.ROOT);
        String pattern = SerialEndpoint.isWindows()
                ? "Windows/%s/jSerialComm.dll"
                : system.contains("mac") ? "OSX/%s/libjSerialComm.jnilib" : "Linux/%s/libjSerialComm.so";
        boolean intel = System.getProperty("os.arch", "").matches(".*(86|amd).*");
        for (String architecture : intel ? INTEL : OTHERS) {
            String name = pattern.replace("%s", architecture);
            try (InputStream code = SerialPort.class.getResourceAsStream("/" + name)) {
                if (code != null) {
                    Path file = folder.resolve(name);
                    Files.createDirectories(file.getParent());
                    Files.copy(code, file);
                }
            }
        }
    }

    /** Windows keeps the file that is loaded; elsewhere nothing is left. */
    private static void remove(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder())
                    .map(Path::toFile)
                    .filter(file -> !file.delete())
                    .forEach(File::deleteOnExit);
        }
    }
}

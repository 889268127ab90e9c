package com.ergolink.itests.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import com.ergolink.api.results.Colour;
import java.awt.image.BufferedImage;
import java.io.BufferedReader;
import java.io.File;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;

/** An application that p2 has installed, copied out of the checkout and started on a screen of its own. */
final class InstalledApplication implements AutoCloseable {
    private static final Duration PATIENCE = Duration.ofSeconds(60);
    private static final int WIDTH = 1600;
    private static final int HEIGHT = 900;

    private final Path home;
    private final Process process;
    private final BufferedReader output;
    private final List<String> logged = new ArrayList<>();

    InstalledApplication(Path installation, Path home, String... properties) throws IOException {
        this.home = home;
        try (Stream<Path> files = Files.walk(installation)) {
            for (Path file : files.toList()) {
                Files.copy(file, home.resolve(installation.relativize(file)));
            }
        }
        if (!bundles().contains("itests-workbench")) {
            String onlooker = Path.of(System.getProperty("onlooker")).toUri().toString();
            Files.writeString(
                    bundleList(), "itests-workbench,0.2.0," + onlooker + ",4,true\n", StandardOpenOption.APPEND);
        }
        List<String> command =
                new ArrayList<>(List.of("xvfb-run", "-a", "-s", "-fbdir . -screen 0 " + WIDTH + "x" + HEIGHT + "x24"));
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(List.of("-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC", "-Duser.language=de"));
        command.addAll(List.of(properties));
        try (DirectoryStream<Path> jars = Files.newDirectoryStream(home.resolve("plugins"), "*.equinox.launcher_*")) {
            command.addAll(List.of("-jar", jars.iterator().next().toString(), "-data", "workspace", "-consoleLog"));
        }
        ProcessBuilder builder = new ProcessBuilder(command).directory(home.toFile());
        builder.environment()
                .putAll(Map.of(
                        "NO_AT_BRIDGE",
                        "1",
                        "XDG_STATE_HOME",
                        home.resolve("state").toString()));
        process = builder.redirectErrorStream(true).start();
        output = process.inputReader(StandardCharsets.UTF_8);
    }

    private Path bundleList() {
        return home.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info");
    }

    /** A line for each: its name, version, file, start level, and whether it is started. */
    String bundles() throws IOException {
        return Files.readString(bundleList());
    }

    private String send(String command) throws IOException {
        process.outputWriter(StandardCharsets.UTF_8)
                .append(command)
                .append('\n')
                .flush();
        for (String line = output.readLine(); line != null; line = output.readLine()) {
            if (line.startsWith("seen: ")) {
                return line;
            }
            System.out.println(line);
            logged.add(line);
        }
        throw new AssertionError("the application ended");
    }

    private String repeat(String command, Predicate<String> wanted) throws IOException, InterruptedException {
        Instant deadline = Instant.now().plus(PATIENCE);
        String seen = send(command);
        while (!wanted.test(seen)) {
            assertThat(Instant.now())
                    .as("after '%s', the window stays at: %s", command, seen)
                    .isBefore(deadline);
            Thread.sleep(100);
            seen = send(command);
        }
        return seen;
    }

    /** Does each thing as soon as it can be done. */
    void act(String... commands) throws IOException, InterruptedException {
        for (String command : commands) {
            repeat(command, seen -> seen.startsWith("seen: done"));
        }
    }

    String awaitSeen(String regex) throws IOException, InterruptedException {
        return repeat("look", Pattern.compile(regex).asPredicate());
    }

    /** Waits until the screen stands still with a line's worth of each colour, and saves it in target. */
    void awaitDrawn(String name, Colour... colours) throws IOException, InterruptedException {
        Instant deadline = Instant.now().plus(PATIENCE);
        int[] before = {};
        for (int[] now = screen(); !Arrays.equals(now, before) || !shows(now, colours); now = screen()) {
            assertThat(Instant.now())
                    .as("the screen has no %s", List.of(colours))
                    .isBefore(deadline);
            before = now;
            Thread.sleep(200);
        }
        shoot(name);
    }

    private static boolean shows(int[] pixels, Colour... colours) {
        return Stream.of(colours)
                .map(colour -> Integer.decode(colour.light()))
                .allMatch(wanted -> IntStream.of(pixels)
                                .filter(pixel -> (pixel & 0xFFFFFF) == wanted)
                                .count()
                        > 200);
    }

    void shoot(String name) throws IOException {
        BufferedImage image = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, WIDTH, HEIGHT, screen(), 0, WIDTH);
        ImageIO.write(image, "png", new File("target", name + ".png"));
    }

    /** Xvfb keeps its screen in a file that ends with the pixels. */
    private int[] screen() throws IOException {
        byte[] file = Files.readAllBytes(home.resolve("Xvfb_screen0"));
        int[] pixels = new int[WIDTH * HEIGHT];
        ByteBuffer.wrap(file, file.length - 4 * pixels.length, 4 * pixels.length)
                .order(ByteOrder.nativeOrder())
                .asIntBuffer()
                .get(pixels);
        return pixels;
    }

    void assertEndsWithItsWindow() throws IOException, InterruptedException {
        act("close");
        output.lines().forEach(logged::add);
        assertThat(process.waitFor()).isZero();
        assertThat(String.join("\n", logged)).doesNotContain("Exception", "!ENTRY com.ergolink");
    }

    @Override
    public void close() {
        process.descendants().forEach(ProcessHandle::destroy);
        process.destroy();
    }
}

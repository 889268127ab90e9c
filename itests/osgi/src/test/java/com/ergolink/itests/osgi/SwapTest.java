package com.ergolink.itests.osgi;

import static com.ergolink.itests.osgi.Room.await;
import static org.assertj.core.api.Assertions.assertThat;

import com.ergolink.api.State;
import com.ergolink.api.StopCause;
import com.ergolink.api.sim.Journal;
import com.ergolink.api.workout.RunResult;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import javax.inject.Inject;
import org.junit.After;
import org.junit.Before;
import org.junit.FixMethodOrder;
import org.junit.Test;
import org.junit.runner.RunWith;
import org.junit.runners.MethodSorters;
import org.ops4j.pax.exam.Configuration;
import org.ops4j.pax.exam.Option;
import org.ops4j.pax.exam.junit.PaxExam;
import org.ops4j.pax.exam.spi.reactors.ExamReactorStrategy;
import org.ops4j.pax.exam.spi.reactors.PerClass;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;

/** Jars come and go while four belts run a workout each and a radar measures. */
@RunWith(PaxExam.class)
@ExamReactorStrategy(PerClass.class)
@FixMethodOrder(MethodSorters.NAME_ASCENDING) // Saves time only: the test that stops belts comes last.
public class SwapTest {
    /** One for all tests, as belts take seconds to get going. It ends with the framework. */
    private static Room room;

    @Inject
    BundleContext context;

    @Configuration
    public static Option[] configuration() throws URISyntaxException, IOException {
        ChangedBelt.compile();
        return Container.options();
    }

    @Before
    public void getGoing() throws Exception {
        assertThat(context.getBundle(0).getSymbolicName()).isEqualTo(System.getProperty("framework"));
        if (room == null) {
            room = new Room(context);
        }
        room.getGoing();
    }

    @After
    public void clearFolder() throws Exception {
        room.clearFolder();
    }

    @Test
    public void coscom2IsSwappedUnderLoad() throws Exception {
        swapBothWays("coscom2");
    }

    @Test
    public void coscom3IsSwappedUnderLoad() throws Exception {
        swapBothWays("coscom3");
    }

    @Test
    public void coscom4IsSwappedUnderLoad() throws Exception {
        swapBothWays("coscom4");
    }

    @Test
    public void daumIsSwappedUnderLoad() throws Exception {
        swapBothWays("daum");
    }

    @Test
    public void aChangeToTheSharedBeltLogicTakesEffectUnderLoadAndInThatDriverAlone() throws Exception {
        Station daum = room.station("daum");
        Station coscom2 = room.station("coscom2");
        await("a few rounds of the old logic", () -> daum.asked("S03") > 1);
        assertThat(daum.asked(ChangedBelt.NEW_QUERY)).isZero();

        Files.write(room.jars.resolve("daum.jar"), Jars.changed("daum", "7.0.0", ChangedBelt.classFile()));

        daum.awaitVersion("7.0.0");
        await("a few rounds of the new logic", () -> daum.asked(ChangedBelt.NEW_QUERY) > 1);
        assertThat(coscom2.asked(ChangedBelt.NEW_QUERY)).isZero();
        daum.assertUndisturbed();
        assertOthersUndisturbed(daum);
    }

    @Test
    public void theRadarIsSwappedInMidStream() throws Exception {
        Station radar = room.station("symeo");
        long skipped = radar.device().skippedFrames();

        swapBothWays("symeo");

        assertThat(radar.device().skippedFrames()).isEqualTo(skipped);
        assertThat(radar.journal().entries()).as("what the radar was sent").isEmpty();
    }

    private void swapBothWays(String driver) throws Exception {
        Station station = room.station(driver);
        String stock = station.device().info().driver().version();
        Path jar = room.jars.resolve("new driver (2).jar");

        Files.write(jar, Jars.release(driver, "7.0.0"));
        station.awaitVersion("7.0.0");
        Files.write(jar, Jars.release(driver, "8.0.0"));
        station.awaitVersion("8.0.0");
        assertThat(station.device().info().driver().file()).isEqualTo(jar.toString());
        room.clearFolder();
        station.awaitVersion(stock);

        assertThat(station.swaps()).containsExactly("7.0.0", "8.0.0", stock);
        station.awaitRecorded(
                room.station(driver.equals("symeo") ? "daum" : driver)
                        .run()
                        .plan()
                        .folder(),
                "8.0.0");
        assertOthersUndisturbed(station);
        station.assertUndisturbed();
    }

    private static void assertOthersUndisturbed(Station concerned) throws Exception {
        for (Station other : room.stations()) {
            if (!other.equals(concerned)) {
                other.assertUndisturbed();
                assertThat(other.swaps()).isEmpty();
            }
        }
    }

    @Test
    public void rankingGoesBeforeVersionAndAnOverwrittenJarAlwaysTakesEffect() throws Exception {
        Station belt = room.station("coscom4");
        Path jar = Files.write(room.jars.resolve("a.jar"), Jars.release("coscom4", "10.0.0"));
        belt.awaitVersion("10.0.0");
        Files.write(room.jars.resolve("b.jar"), Jars.release("coscom4", "9.0.0"));
        await(
                "the older version",
                () -> room.drivers.loaded().stream()
                        .anyMatch(driver -> driver.version().equals("9.0.0")));

        Files.write(jar, Jars.release("coscom4", "10.0.0"));
        await("the same version, built again", () -> belt.swaps().size() == 2);
        Files.write(jar, Jars.release("coscom4", "9.5.0"));
        belt.awaitVersion("9.5.0");
        Files.write(room.jars.resolve("c.jar"), Jars.ranked("coscom4", "0.0.1", 5));
        belt.awaitVersion("0.0.1");

        assertThat(belt.swaps()).containsExactly("10.0.0", "10.0.0", "9.5.0", "0.0.1");
        belt.assertUndisturbed();
    }

    @Test
    public void eachKindOfBadBundleIsReportedAndTheDriverThatWorkedStays() throws Exception {
        byte[] good = Jars.release("coscom4", "99.0.0");
        byte[] spoiled = good.clone();
        spoiled[good.length / 2] ^= 0x55;
        List<Map.Entry<String, byte[]>> bad = List.of(
                Map.entry("incomplete or corrupt", Arrays.copyOf(good, good.length / 2)),
                Map.entry("plain jar", Jars.plain()),
                Map.entry("incomplete or corrupt", spoiled),
                Map.entry(
                        "nothing provides package com.acme.absent",
                        Jars.needing("coscom4", "99.0.0", "com.acme.absent")),
                Map.entry(
                        "activator threw IllegalStateException: broken start",
                        Jars.awkward("coscom4", "throw in start")),
                Map.entry("no licence key", Jars.throwingComponent()),
                Map.entry("broken name", Jars.awkward("coscom4", "throw in name")),
                Map.entry("broken attach", Jars.awkward("coscom4", "throw in attach")),
                Map.entry("NoClassDefFoundError", Jars.awkward("coscom4", "a class is missing")));
        Station belt = room.station("coscom4");
        Path overwritten = Files.write(room.jars.resolve("working.jar"), Jars.release("coscom4", "7.0.0"));
        Path second = room.jars.resolve("second.jar");
        belt.awaitVersion("7.0.0");

        // This one takes ten seconds to be given up, so it gets a folder of its own.
        Path aside = Files.createDirectory(room.folder.resolve("aside"));
        room.drivers.watch(aside);
        Path stuck = Files.write(aside.resolve("stuck.jar"), Jars.awkward("coscom4", "hang in start"));

        for (Map.Entry<String, byte[]> jar : bad) {
            Files.write(second, jar.getValue());
            Files.write(overwritten, jar.getValue());
            room.awaitFailure(second, jar.getKey());
            room.awaitFailure(overwritten, jar.getKey());
            assertThat(belt.swaps()).as(jar.getKey()).containsExactly("7.0.0");
        }
        room.awaitFailure(stuck, "did not start within");
        Files.delete(stuck);
        Files.delete(second);
        Files.write(overwritten, good);

        belt.awaitVersion("99.0.0");
        belt.assertUndisturbed();
        assertOthersUndisturbed(belt);
    }

    @Test
    public void aDriverWaitsForItsLibraryAndOutlivesItWhileTheBeltRuns() throws Exception {
        Station belt = room.station("coscom4");
        Path jar = Files.write(room.jars.resolve("driver.jar"), Jars.needing("coscom4", "7.0.0", "com.acme.codec"));
        room.awaitFailure(jar, "nothing provides package com.acme.codec");

        Path library = Files.write(room.jars.resolve("library.jar"), Jars.library("com.acme.codec"));
        belt.awaitVersion("7.0.0");
        Files.delete(library);
        await("the library to go", () -> room.bundle("com.acme.codec").isEmpty());

        belt.awaitVersion("7.0.0");
        assertThat(belt.swaps()).containsExactly("7.0.0");
        belt.assertUndisturbed();
    }

    @Test
    public void whenADriverHangsOrIsGoneItsMachineStopsAndTheOthersRunOn() throws Exception {
        Station hung = room.station("coscom4");
        Station orphan = room.station("daum");
        Bundle daum = room.bundle("com.ergolink.daum").orElseThrow();
        long stops = orphan.journal().count(Journal.Type.STOP);
        long loads = hung.journal().count(Journal.Type.LOAD);

        Path jar = Files.write(room.jars.resolve("hung.jar"), Jars.awkward("coscom4", "hang in attach"));
        daum.stop();

        RunResult result = orphan.run().result().get();
        assertThat(result.stop().cause()).isEqualTo(StopCause.DRIVER_LOST);
        assertThat(result.stop().confirmed()).isTrue();
        assertThat(orphan.journal().count(Journal.Type.STOP)).isGreaterThan(stops);
        room.awaitFailure(jar, "hung for 2 s");
        assertThat(hung.run().result().get().completed()).isFalse();
        await("both belts to stand", () -> hung.speed() == 0 && orphan.speed() == 0);

        daum.start();
        for (Station station : List.of(hung, orphan)) {
            await(
                    "a driver to find its device again",
                    () -> station.device().status().state() != State.DETACHED);
            assertThat(station.speed()).isZero();
        }
        assertThat(hung.journal().count(Journal.Type.LOAD)).isEqualTo(loads);
        for (String other : List.of("coscom2", "coscom3", "symeo")) {
            room.station(other).assertUndisturbed();
        }
    }
}

package com.ergolink.record;

import com.ergolink.api.Capabilities;
import com.ergolink.api.Channel;
import com.ergolink.api.DeviceInfo;
import com.ergolink.api.DriverInfo;
import com.ergolink.api.Event;
import com.ergolink.api.Identity;
import com.ergolink.api.Kind;
import com.ergolink.api.Mirror;
import com.ergolink.api.Sample;
import com.ergolink.api.record.Recorder;
import com.ergolink.api.record.Recording;
import com.ergolink.api.record.Setup;
import com.ergolink.record.format.Manifest;
import com.ergolink.record.write.AppendFile;
import com.ergolink.sim.Catalogue;
import com.ergolink.testkit.Bench;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

/** The real lab and recorder on a virtual clock, with devices that say what a test tells them to. */
final class Scene {
    static final Instant START = Bench.START;

    final Path folder;
    final FolderRecordings recordings;
    private final Bench bench = Bench.of(Catalogue.create("symeo", START));
    private final Map<String, Mirror> devices = new HashMap<>();

    Scene(Path scratch) {
        this(scratch, AppendFile.Disk.REAL);
    }

    Scene(Path scratch, AppendFile.Disk disk) {
        folder = scratch.resolve("recording");
        recordings = new FolderRecordings(
                new FolderStore(), bench.lab(), bench.clock(), "0.1.0", scratch.resolve("journal"), disk);
    }

    Recorder start(Setup setup) throws IOException {
        return recordings.start(folder, setup);
    }

    Scene attach(String id, Kind kind, Channel... channels) {
        Identity identity = Identity.of(kind, "1").withFirmware("fw 7");
        DriverInfo driver = new DriverInfo("toy", "toy", "1.2.3", "toy.jar");
        devices.put(
                id,
                bench.lab()
                        .mirror(new DeviceInfo(
                                id, "port", OptionalInt.empty(), driver, identity, Capabilities.sensor(channels))));
        return this;
    }

    /** Moves the clock to so many seconds after the start. */
    Scene at(double seconds) {
        bench.runFor(Duration.between(bench.now(), START.plusMillis(Math.round(seconds * 1000))));
        return this;
    }

    Scene sample(String id, Map<String, Double> values) {
        return publish(new Sample(id, bench.now(), values, Optional.empty()), id);
    }

    Scene sample(String id, String source, Map<String, Double> values) {
        return publish(new Sample(id, bench.now(), values, Optional.of(source)), id);
    }

    private Scene publish(Sample sample, String id) {
        devices.get(id).publish(sample);
        return this;
    }

    Scene event(String type, String id, Map<String, ?> details) {
        bench.lab().publish(Event.of(type, id, bench.now(), details));
        return this;
    }

    Recording open() throws IOException {
        return recordings.open(folder);
    }

    List<Sample> samples() throws IOException {
        List<Sample> samples = new ArrayList<>();
        open().read(message -> {
            if (message instanceof Sample sample) {
                samples.add(sample);
            }
        });
        return samples;
    }

    /** Leaves the folder as if the process had died before it could store the outcome. */
    void dropOutcome() throws IOException {
        Manifest whole = Manifest.read(folder);
        Manifest open = new Manifest(whole.version(), whole.start(), whole.setup(), whole.devices(), Optional.empty());
        Files.write(folder.resolve(Manifest.FILE), open.text());
    }
}

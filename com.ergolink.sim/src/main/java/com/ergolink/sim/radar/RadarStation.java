package com.ergolink.sim.radar;

import com.ergolink.api.sim.Journal;
import com.ergolink.sim.device.Appliance;
import com.ergolink.sim.device.Option;
import com.ergolink.sim.device.Options;
import java.nio.ByteBuffer;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;

/** A base station that measures runners on a track, and reboots when it is sent what it did not ask for. */
public final class RadarStation extends Appliance {
    private static final Option BAUD =
            Option.fixed("baud", "115200", "9600|19200|38400|115200", "9600, 19200, 38400 or 115200");
    private static final Option RATE = Option.fixed("rate", "10", "[1-9]\\d?", "measurements a second, from 1 to 99");
    private static final Option TRANSPONDERS =
            Option.fixed("transponders", "1", "[1-6]", "how many it measures, from 1 to 6");
    private static final Option RECORDS = Option.fixed(
            "records", "single", "single|six|differences", "single, six for six-channel records, or differences");
    private static final Option REQUESTS = Option.live("requests", "on", "on|off", "off: it sends no send requests");
    private static final Option ERROR =
            Option.live("error", "0", "[0-8]", "the error code of each measurement, from 0 to 8");
    private static final Option FRAME =
            Option.fixed("frame", "", "|[1-9]\\d{1,2}:[1-9]\\d{1,2}", "fixed frames, out and in, such as 87:15");
    public static final List<Option> OPTIONS = List.of(
            BAUD, RATE, TRANSPONDERS, RECORDS, REQUESTS, ERROR, FRAME, Option.SPOIL, Option.SEED, Option.TRICKLE);

    private static final short BASE = 0x0803;
    private static final int CELL = 1;
    private static final Duration REBOOT = Duration.ofSeconds(3);
    private static final Map<Integer, Integer> PARAMETERS = Map.of(1, 412, 11, 0b0011, 12, 7, 13, 0);

    private final Envelope envelope;
    private final Instant start;
    private final Random random;
    private Instant bootedBy;
    private boolean requested;
    private int iteration;

    public RadarStation(Options options, Instant start) {
        super(options, start);
        this.start = start;
        bootedBy = start;
        random = new Random(options.number(Option.SEED));
        String[] sizes = (options.is(FRAME, "") ? "0:0" : options.text(FRAME)).split(":", -1);
        envelope = new Envelope(Integer.parseInt(sizes[0]), Integer.parseInt(sizes[1]));
        every(Duration.ofSeconds(1).dividedBy(options.number(RATE)), this::measure);
    }

    private void measure() {
        if (now().isBefore(bootedBy)) {
            return;
        }
        if (options.is(RECORDS, "single")) {
            IntStream.rangeClosed(1, options.number(TRANSPONDERS)).forEach(this::distance);
        } else {
            sixChannels();
        }
        requested = options.isOn(REQUESTS);
        if (requested) {
            emit(record(0x02, 0));
        }
    }

    private void distance(int transponder) {
        ByteBuffer record = record(0x00, 16)
                .putShort(BASE)
                .putShort((short) (transponder << 11 | CELL << 1))
                .put((byte) 0x11);
        emit(measurement(record, transponder, options.number(ERROR)));
    }

    private void sixChannels() {
        ByteBuffer record = record(0x04, 84).putShort(BASE).put((byte) 1).putShort((short) CELL);
        for (int channel = 0; channel < 6; channel++) {
            measurement(record, channel, channel < options.number(TRANSPONDERS) ? options.number(ERROR) : 1)
                    .putShort((short) 900);
        }
        iteration = (iteration + 1) & 0x7FFF;
        emit(record.putInt(12_000)
                .put((byte) (options.is(RECORDS, "six") ? 0 : 1))
                .putShort((short) iteration));
    }

    /** Shuttle runs between 5 and 45 m. */
    private ByteBuffer measurement(ByteBuffer record, int transponder, int error) {
        double pace = 0.2;
        double phase = Duration.between(start, now()).toMillis() / 1e3 * pace + transponder;
        return record.putInt((int) (25_000 + 20_000 * Math.sin(phase)) + random.nextInt(-20, 21))
                .putInt((int) (20_000 * pace * Math.cos(phase)))
                .put((byte) -26)
                .put((byte) error);
    }

    private static ByteBuffer record(int type, int dataLength) {
        return ByteBuffer.allocate(1 + dataLength).put((byte) type);
    }

    private void emit(ByteBuffer record) {
        byte[] bytes = new byte[record.capacity()];
        record.get(0, bytes);
        send(envelope.wrap(bytes));
    }

    @Override
    protected void take(int value) {
        if (now().isBefore(bootedBy)) {
            return;
        }
        if (envelope.isBetweenFrames() && (!requested || value != 0x7E)) {
            reboot("a byte that was not asked for");
            return;
        }
        requested = false;
        envelope.take(value)
                .ifPresent(
                        frame -> envelope.unwrap(frame).ifPresentOrElse(this::obey, () -> reboot("a faulty packet")));
    }

    private void reboot(String cause) {
        note(Journal.Type.VIOLATION, cause + " reboots the station");
        requested = false;
        bootedBy = now().plus(REBOOT);
    }

    private void obey(byte[] record) {
        ByteBuffer data = ByteBuffer.wrap(record);
        int type = data.get();
        note(
                type == 0x09 ? Journal.Type.QUERY : Journal.Type.SETTING,
                HexFormat.ofDelimiter(" ").withUpperCase().formatHex(record));
        if (type == 0x09) {
            short index = data.getShort();
            emit(record(0x10, 7).putShort(index).put(data.get()).putInt(PARAMETERS.getOrDefault((int) index, 0)));
        } else if (type == 0x06) {
            emit(record(0x05, 22)
                    .putShort(BASE)
                    .put(new byte[] {1, 1, 0})
                    .putInt(1500)
                    .putInt(-2500)
                    .putShort((short) 2000));
        } else if (type == 0x08) {
            emit(record(0x07, 8).putShort(BASE).put(record[3]).put((byte) -40));
        }
    }

    @Override
    public int baud() {
        return options.number(BAUD);
    }
}

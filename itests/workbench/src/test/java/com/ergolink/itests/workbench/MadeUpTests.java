package com.ergolink.itests.workbench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;

/** Writes recordings of made-up people, in the format of release 0.1.0. */
final class MadeUpTests {
    private static final long START = 1_774_602_000;

    private MadeUpTests() {}

    /** Three minutes a stage on a bike, from 50 W up by 25 W, with a lactate marker at the end of each. */
    static void stepTest(Path folder, String subject, int daysLater, double... lactates) throws IOException {
        long start = START + daysLater * 86_400L;
        int end = 10 + 180 * lactates.length;
        StringBuilder rows = new StringBuilder();
        double pulse = 78;
        for (int second = 0; second <= end; second++) {
            int power = second < 10 ? 0 : 50 + 25 * Math.min(lactates.length - 1, (second - 10) / 180);
            pulse += (78 + 0.54 * power - pulse) / 35;
            rows.append(second + "," + power + "," + Math.round(pulse + Math.sin(second / 7.0)) + "\n");
        }
        StringBuilder events = new StringBuilder();
        for (int stage = 0; stage < lactates.length; stage++) {
            int power = 50 + 25 * stage;
            events.append(String.format(
                    Locale.ROOT,
                    """
                    {"type":"step","device":"bike-1","t":%d,"stage":%d,"duration":180,"power":[%d,%d],"label":""}
                    {"type":"marker","device":"bike-1","t":%d,"stage":%d,"kind":"note","text":"lactate","value":%s}
                    """,
                    start + 10 + 180L * stage,
                    stage + 1,
                    power,
                    power,
                    start + 185 + 180L * stage,
                    stage + 1,
                    lactates[stage]));
        }
        write(
                folder,
                start,
                end,
                subject,
                "Step test",
                "bike",
                Map.of("power", "W", "heart_rate", "1/min"),
                "power,heart_rate\n" + rows);
        Files.writeString(folder.resolve("events.jsonl"), events);
    }

    /** A radar's view of a sprint towards 9 m/s, with a time constant of 1.25 s. */
    static void sprint(Path folder, String subject) throws IOException {
        StringBuilder rows = new StringBuilder("range,range_rate\n");
        for (int tick = 0; tick <= 350; tick++) {
            double time = Math.max(0, tick / 50.0 - 1);
            double speed = 9 * (1 - Math.exp(-time / 1.25));
            rows.append(
                    String.format(Locale.ROOT, "%.2f,%.3f,%.3f\n", tick / 50.0, 5 + 9 * time - 1.25 * speed, speed));
        }
        write(folder, START, 7, subject, "Sprint", "radar", Map.of("range", "m", "range_rate", "m/s"), rows.toString());
        Files.writeString(folder.resolve("events.jsonl"), "");
    }

    private static void write(
            Path folder,
            long start,
            int seconds,
            String subject,
            String name,
            String kind,
            Map<String, String> units,
            String table)
            throws IOException {
        List<String> columns = List.of(table.lines().findFirst().orElseThrow().split(",", -1));
        Files.createDirectories(folder);
        Files.writeString(folder.resolve(kind + "-1.csv"), "t," + table);
        Files.writeString(
                folder.resolve("recording.json"),
                String.format(
                        Locale.ROOT,
                        """
                        {"format":1,"ergolink":"0.1.0","start":%d,"duration":%d,"machine":%s,"outcome":{"completed":true},
                         "subject":{"id":"%s","sex":"female","age":31,"weight":62},"workout":{"name":"%s"},
                         "devices":[{"id":"%6$s-1","file":"%6$s-1.csv","kind":"%6$s","channels":{%7$s},"columns":["t","%8$s"]}]}
                        """,
                        start,
                        seconds,
                        kind.equals("bike") ? "\"bike-1\"" : null,
                        subject,
                        name,
                        kind,
                        columns.stream()
                                .map(column -> "\"" + column + "\":\"" + units.get(column) + "\"")
                                .collect(Collectors.joining(",")),
                        String.join("\",\"", columns)));
    }
}

package com.ergolink.itests.dashboard;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** A step test on a bike as release 0.1.0 recorded it: a subject with only an id, and the lactates as markers. */
final class EarlierRecording {
    private static final int STAGE_SECONDS = 180;

    private EarlierRecording() {}

    /** It has a stage for each lactate, from 50 W up by 25 W. */
    static void write(Path folder, String subject, Instant start, double... lactates) throws IOException {
        long begin = start.getEpochSecond();
        int length = lactates.length * STAGE_SECONDS;
        List<String> steps = new ArrayList<>();
        StringBuilder events = new StringBuilder();
        StringBuilder rows = new StringBuilder("t,power,heart_rate\n");
        for (int index = 0; index < lactates.length; index++) {
            int from = index * STAGE_SECONDS;
            int watts = 50 + 25 * index;
            String step = "\"duration\":" + STAGE_SECONDS + ",\"power\":[" + watts + "," + watts + "]";
            steps.add("{" + step + "}");
            events.append(
                    event("step", begin + from, "\"stage\":" + (index + 1) + ",\"elapsed\":" + from + "," + step));
            events.append(event(
                    "marker", begin + from + STAGE_SECONDS - 5, "\"text\":\"lactate\",\"value\":" + lactates[index]));
            for (int second = from; second < from + STAGE_SECONDS; second++) {
                rows.append(second + "," + watts + "," + (105 + second / 13) + "\n");
            }
        }
        String outcome =
                "\"completed\":true,\"cause\":\"finished\",\"reason\":\"the workout is done\",\"confirmed\":true";
        events.append(event("end", begin + length, outcome));
        Files.createDirectories(folder);
        Files.writeString(folder.resolve("bike.csv"), rows);
        Files.writeString(folder.resolve("events.jsonl"), events);
        Files.writeString(
                folder.resolve("recording.json"),
                String.format(Locale.ROOT, """
                {"format":1,"ergolink":"0.1.0","start":%d,"duration":%d,"machine":"bike",
                 "devices":[{"id":"bike","file":"bike.csv","port":"COM3","driver":"coscom4","version":"0.1.0","kind":"bike",
                   "protocol":"4","details":{},"channels":{"power":"W","heart_rate":"1/min"},
                   "machine":{"targets":{"power":[0,800]},"failsafe":true,"blind_at_standstill":false},
                   "columns":["t","power","heart_rate"]}],
                 "subject":{"id":"%s","sex":"female","age":34,"weight":61.5},
                 "workout":{"name":"Step test","duration":%d,"steps":[%s]},
                 "outcome":{%s}}
                """, begin, length, subject, length, String.join(",", steps), outcome));
    }

    private static String event(String type, long time, String members) {
        return "{\"type\":\"" + type + "\",\"device\":\"bike\",\"t\":" + time + "," + members + "}\n";
    }
}

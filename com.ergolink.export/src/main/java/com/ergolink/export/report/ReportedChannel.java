package com.ergolink.export.report;

import com.ergolink.api.Channel;
import com.ergolink.api.Kind;
import com.ergolink.api.Language;
import com.ergolink.api.Target;
import com.ergolink.api.results.Series;
import com.ergolink.api.results.TimeCourse;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** What the report shows of an exercise. */
enum ReportedChannel {
    HEART_RATE(Channel.HEART_RATE, "Heart rate", "Herzfrequenz", 0),
    SPEED(Channel.SPEED, "Speed", "Geschwindigkeit", 1),
    GRADE(Channel.GRADE, "Grade", "Steigung", 1),
    POWER(Channel.POWER, "Power", "Leistung", 0),
    TORQUE(Channel.TORQUE, "Torque", "Drehmoment", 1),
    CADENCE(Channel.CADENCE, "Cadence", "Trittfrequenz", 0);

    private final Channel channel;
    private final String english;
    private final String german;
    private final int decimals;

    ReportedChannel(Channel channel, String english, String german, int decimals) {
        this.channel = channel;
        this.english = english;
        this.german = german;
        this.decimals = decimals;
    }

    /**
     * Those worth showing. Machines also report figures that they merely derive, such as a bike's speed. Those show only
     * as targets, and so do those that stay at zero.
     */
    static List<ReportedChannel> telling(TimeCourse course) {
        return Arrays.stream(values())
                .filter(quantity -> quantity.isTelling(course))
                .toList();
    }

    private boolean isTelling(TimeCourse course) {
        Series measured = course.subjectSeries().get(channel);
        if (measured == null) {
            return false;
        }
        if (course.steps().stream().anyMatch(step -> step.details().containsKey(channel.name()))) {
            return true;
        }
        if (measured.min() == 0 && measured.max() == 0) {
            return false;
        }
        return switch (this) {
            case HEART_RATE -> true;
            case SPEED, GRADE ->
                !course.kind().equals(Optional.of(Kind.BIKE))
                        || !course.subjectSeries().containsKey(Channel.POWER);
            case POWER, CADENCE -> !course.kind().equals(Optional.of(Kind.TREADMILL));
            case TORQUE -> false;
        };
    }

    static ReportedChannel of(Target target) {
        return valueOf(target.name());
    }

    Channel channel() {
        return channel;
    }

    String title(Language language) {
        return language.pick(english, german);
    }

    /** How many a report shows. */
    int decimals() {
        return decimals;
    }
}

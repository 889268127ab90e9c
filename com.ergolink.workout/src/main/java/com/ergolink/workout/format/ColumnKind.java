package com.ergolink.workout.format;

import com.ergolink.api.Target;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** What a table's column can hold, and what people call it in English and German. */
enum ColumnKind {
    DURATION(
            "s, min, h, m:ss or h:mm:ss",
            "duration stageduration stepduration stagelength dauer stufendauer zeitdauer"),
    /** A duration, or else a running total. */
    TIME("s, min, h, m:ss or h:mm:ss", "time zeit"),
    DISTANCE("m, km or mi", "distance distanz strecke entfernung"),
    SPEED("km/h, mph, m/s, m/min, min/km or min/mi", "speed velocity pace v geschwindigkeit geschw tempo"),
    GRADE("%", "grade gradient incline inclination slope elevation steigung neigung"),
    POWER("W or % FTP", "power load workload p leistung last belastung"),
    CADENCE("1/min", "cadence trittfrequenz kadenz drehzahl"),
    TORQUE("N·m", "torque drehmoment"),
    HEART_RATE("1/min", "heartrate heartratezone hr pulse herzfrequenz hf puls"),
    LABEL("", "label bezeichnung"),
    /** Serves as the label where no column is called that. */
    REMARK(
            "",
            "name phase description comment comments note notes remark remarks text "
                    + "beschreibung kommentar bemerkung bemerkungen notiz notizen hinweis abschnitt"),
    /** Numbers that labs keep beside a protocol, and that set nothing. */
    ASIDE(
            "",
            "stage step level no nr number # id index stufe schritt nummer met mets vo2 lactate laktat rpe borg "
                    + "total totaltime elapsed start end gesamt gesamtzeit beginn ende");

    private final String units;
    private final String names;

    ColumnKind(String units, String names) {
        this.units = units;
        this.names = names;
    }

    /** The usual units, for a message. */
    String units() {
        return units;
    }

    List<String> names() {
        return List.of(names.split(" "));
    }

    String word() {
        return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }

    Optional<Target> target() {
        return Arrays.stream(Target.values())
                .filter(target -> target.name().equals(name()))
                .findFirst();
    }

    boolean isText() {
        return units.isEmpty();
    }
}

package com.ergolink.sim;

import com.ergolink.api.Kind;
import com.ergolink.api.RefusedException;
import com.ergolink.api.sim.Model;
import com.ergolink.api.sim.Simulator;
import com.ergolink.api.sim.Simulators;
import com.ergolink.sim.device.Appliance;
import com.ergolink.sim.device.Habits;
import com.ergolink.sim.device.Option;
import com.ergolink.sim.device.Options;
import com.ergolink.sim.radar.RadarStation;
import com.ergolink.sim.soh.Coscom2Ergometer;
import com.ergolink.sim.soh.DaumErgometer;
import com.ergolink.sim.star.Coscom3Treadmill;
import com.ergolink.sim.star.Coscom4Ergometer;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.Collectors;

/** The models that can be simulated. */
public final class Catalogue {
    private record Entry(
            String name,
            String driver,
            Kind kind,
            String description,
            List<Option> offered,
            BiFunction<Options, Instant, Appliance> maker)
            implements Model {
        @Override
        public Map<String, String> options() {
            Map<String, String> options = new LinkedHashMap<>();
            Habits.with(kind, offered)
                    .forEach(option -> options.put(
                            option.name(),
                            option.help()
                                    + (option.fallback().isEmpty() ? "" : " (default " + option.fallback() + ")")));
            return options;
        }
    }

    private static final List<Entry> MODELS = List.of(
            coscom4(Kind.TREADMILL),
            coscom4(Kind.BIKE),
            coscom4(Kind.LADDER),
            coscom4(Kind.CROSSTRAINER),
            coscom4(Kind.STEPPER),
            new Entry(
                    "coscom3-treadmill",
                    "coscom3",
                    Kind.TREADMILL,
                    "h/p/cosmos MCU4 or MCU5 treadmill, coscom v3",
                    Coscom3Treadmill.OPTIONS,
                    Coscom3Treadmill::new),
            coscom2(Kind.TREADMILL, "1.20 to 2.05", Coscom2Ergometer.OPTIONS),
            coscom2(Kind.LADDER, "1.20 to 2.05", Coscom2Ergometer.OPTIONS),
            coscom2(Kind.BIKE, "2.05", Coscom2Ergometer.BIKE_OPTIONS),
            daum("bike", Kind.BIKE),
            daum("lyps", Kind.CROSSTRAINER),
            daum("run", Kind.TREADMILL),
            new Entry(
                    "symeo",
                    "symeo",
                    Kind.RADAR,
                    "Symeo LPR-B base station, Binary XP",
                    RadarStation.OPTIONS,
                    RadarStation::new));

    private Catalogue() {}

    private static Entry coscom4(Kind kind) {
        return new Entry(
                "coscom4-" + kind,
                "coscom4",
                kind,
                "h/p/cosmos " + kind + ", coscom v4",
                Coscom4Ergometer.OPTIONS,
                (options, start) -> new Coscom4Ergometer(kind, options, start));
    }

    private static Entry coscom2(Kind kind, String versions, List<Option> offered) {
        return new Entry(
                "coscom2-" + kind,
                "coscom2",
                kind,
                "h/p/cosmos " + kind + ", coscom " + versions,
                offered,
                (options, start) -> new Coscom2Ergometer(kind, options, start));
    }

    private static Entry daum(String name, Kind kind) {
        return new Entry(
                "daum-" + name,
                "daum",
                kind,
                "daum premium or medical ergo_" + name,
                DaumErgometer.OPTIONS,
                (options, start) -> new DaumErgometer(kind, options, start));
    }

    public static List<Model> models() {
        return List.copyOf(MODELS);
    }

    /** As {@link Simulators#create}. */
    public static Simulator create(String model, Instant start) {
        return switchOn(model, start);
    }

    static Appliance switchOn(String model, Instant start) {
        List<String> parts = List.of(model.split(",", -1));
        Entry entry = MODELS.stream()
                .filter(each -> each.name().equalsIgnoreCase(parts.get(0).strip()))
                .findFirst()
                .orElseThrow(() -> new RefusedException("there is no model '" + parts.get(0) + "'; there are "
                        + MODELS.stream().map(Entry::name).collect(Collectors.joining(", "))));
        return entry.maker()
                .apply(
                        new Options(
                                entry.name(),
                                Habits.with(entry.kind(), entry.offered()),
                                parts.subList(1, parts.size())),
                        start);
    }
}

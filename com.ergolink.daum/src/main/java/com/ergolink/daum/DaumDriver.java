package com.ergolink.daum;

import com.ergolink.api.Identity;
import com.ergolink.api.Kind;
import com.ergolink.api.driver.DeviceDriver;
import com.ergolink.api.driver.DeviceException;
import com.ergolink.api.driver.Link;
import com.ergolink.api.driver.Observer;
import com.ergolink.api.driver.Probing;
import com.ergolink.api.driver.Session;
import com.ergolink.wire.ergometer.Dialogue;
import com.ergolink.wire.ergometer.ErgometerSession;
import com.ergolink.wire.ergometer.Interview;
import com.ergolink.wire.ergometer.Rota;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.metatype.annotations.Designate;

/** daum premium and medical ergometers: ergo_bike, ergo_lyps and ergo_run. */
@Component(configurationPid = "com.ergolink.daum")
@Designate(ocd = DaumSettings.class)
public final class DaumDriver implements DeviceDriver {
    private static final Map<Integer, Kind> TYPES = Map.of(0, Kind.TREADMILL, 2, Kind.BIKE, 7, Kind.CROSSTRAINER);
    private static final Pattern COCKPIT = Pattern.compile("(\\d{1,2})[.,](\\d{1,3})");
    private static final String RECORD = "daum.record";

    private volatile String bikeSpeedUnit = "m/s";

    /** A change holds for the devices that are attached from then on, and disturbs none that is. */
    @Activate
    @Modified
    void configure(DaumSettings settings) {
        bikeSpeedUnit = settings.bike_speed_unit();
    }

    @Override
    public String name() {
        return "daum";
    }

    @Override
    public Probing probing() {
        return Probing.byAsking(9600).inOrder(10);
    }

    @Override
    public Optional<Identity> probe(Link link) throws IOException {
        Interview interview = new Interview(link);
        if (interview.version().orElse(0) != Interview.SHARED_VERSION) {
            return Optional.empty();
        }
        String cockpit = interview.cockpit();
        if (cockpit.isEmpty()) {
            return Optional.empty();
        }
        int type = interview.type();
        Kind kind = Optional.ofNullable(TYPES.get(type))
                .or(() -> link.port().option("kind").map(Kind::new).filter(TYPES::containsValue))
                .orElseThrow(() -> new DeviceException(
                        "this daum is of the unknown type " + type + ": give kind=bike, crosstrainer or treadmill"));
        return Optional.of(Identity.of(kind, "2.01").withFirmware(cockpit));
    }

    @Override
    public Session attach(Link link, Identity identity, Observer observer, Map<String, String> handover)
            throws IOException {
        DaumModel model = new DaumModel(identity.kind(), cockpit(identity), bikeSpeedUnit);
        Dialogue dialogue = new Dialogue(link, observer, DaumFunctions.of(model));
        // The version is free text, so the cockpit has the last word.
        boolean complete = handover.containsKey(RECORD)
                ? Boolean.parseBoolean(handover.get(RECORD))
                : dialogue.has("X70") && dialogue.offer(dialogue.query("X70")).isPresent();
        List<String> polled = complete ? List.of("X70", "S01") : List.of("X00", "S21", "S23");
        dialogue.remember(RECORD, String.valueOf(complete));
        return ErgometerSession.attach(
                dialogue, model.kind(), new Rota(polled, List.of()), LimitsQuery::powerRange, handover);
    }

    private static int cockpit(Identity identity) {
        Matcher version = COCKPIT.matcher(identity.firmware().orElse(""));
        return version.find()
                ? Integer.parseInt(version.group(1) + (version.group(2) + "00").substring(0, 3))
                : Integer.MAX_VALUE;
    }
}

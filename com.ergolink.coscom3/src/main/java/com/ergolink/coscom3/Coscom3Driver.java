package com.ergolink.coscom3;

import com.ergolink.api.Identity;
import com.ergolink.api.Kind;
import com.ergolink.api.RefusedException;
import com.ergolink.api.driver.DeviceDriver;
import com.ergolink.api.driver.DeviceException;
import com.ergolink.api.driver.Link;
import com.ergolink.api.driver.Observer;
import com.ergolink.api.driver.Probing;
import com.ergolink.api.driver.Session;
import com.ergolink.wire.star.Description;
import com.ergolink.wire.star.Frame;
import com.ergolink.wire.star.Line;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.metatype.annotations.Designate;

/** h/p/cosmos MCU4 and MCU5 treadmills with coscom v3, as far as that is published. */
@Component(configurationPid = "com.ergolink.coscom3")
@Designate(ocd = Coscom3Settings.class)
public final class Coscom3Driver implements DeviceDriver {
    private static final Pattern TREADMILL = Pattern.compile("urn:schemas-coscom-org:device:(MCU[45])Treadmill:\\d+");
    private static final int TRIES = 4;

    private volatile Supplier<Supplement> supplement = () -> Supplement.NONE;

    /** A change holds for the devices that are attached from then on, and disturbs none that is. */
    @Activate
    @Modified
    void configure(Coscom3Settings settings) {
        supplement = () -> Supplement.of(
                settings.variables(),
                settings.elevation_action(),
                settings.event_mask_action(),
                settings.allow_mcu4(),
                settings.drive_speed());
    }

    @Override
    public String name() {
        return "coscom3";
    }

    @Override
    public Probing probing() {
        return Probing.byAsking(115_200, 9600).inOrder(30);
    }

    @Override
    public Optional<Identity> probe(Link link) throws IOException {
        Line line = new Line(link, List.of(), new Line.Listener() {
            @Override
            public void heard(Frame frame, Instant began) {}

            @Override
            public void spoiled() {}
        });
        line.use(Line.Checksums.OFF);
        // The first try may only clear the device's buffer, and either form may be the wrong one.
        for (int tries = 0; tries < TRIES; tries++) {
            Description description = Description.ask(line, tries % 2 == 1);
            if (!description.text().isEmpty()) {
                return identity(description);
            }
        }
        return Optional.empty();
    }

    private static Optional<Identity> identity(Description description) {
        Matcher type = TREADMILL.matcher(description.text());
        if (!type.find()) {
            return Optional.empty();
        }
        String services = description.urns().stream()
                .filter(urn -> urn.contains(":service:"))
                .collect(Collectors.joining(" "));
        return Optional.of(Identity.of(Kind.TREADMILL, "3")
                .withDetail("board", type.group(1))
                .withDetail("device_type", type.group())
                .withDetail("services", services)
                .withDetail("service_check", "none: the grammar of the description is not published"));
    }

    @Override
    public Session attach(Link link, Identity identity, Observer observer, Map<String, String> handover)
            throws IOException {
        Supplement additions;
        try {
            additions = supplement.get();
        } catch (RefusedException faulty) {
            throw new DeviceException("in the settings of com.ergolink.coscom3, " + faulty.getMessage());
        }
        boolean drivable = !"MCU4".equals(identity.details().get("board")) || additions.allowsMcu4();
        Coscom3Session session = new Coscom3Session(link, observer, additions, drivable);
        session.begin(handover);
        return session;
    }
}

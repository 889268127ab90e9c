package com.ergolink.coscom2;

import com.ergolink.api.Identity;
import com.ergolink.api.Kind;
import com.ergolink.api.driver.DeviceDriver;
import com.ergolink.api.driver.DeviceException;
import com.ergolink.api.driver.Link;
import com.ergolink.api.driver.Observer;
import com.ergolink.api.driver.Probing;
import com.ergolink.api.driver.Session;
import com.ergolink.wire.Numbers;
import com.ergolink.wire.ergometer.Dialogue;
import com.ergolink.wire.ergometer.ErgometerSession;
import com.ergolink.wire.ergometer.Interview;
import com.ergolink.wire.ergometer.Rota;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/** h/p/cosmos treadmills, ladders and bicycles with coscom 1.20 to 2.05. */
@Component
public final class Coscom2Driver implements DeviceDriver {
    private static final List<Kind> TYPES = List.of(Kind.TREADMILL, Kind.LADDER, Kind.BIKE);
    private static final int FIRST_WITH_TYPE = 203;

    @Override
    public String name() {
        return "coscom2";
    }

    @Override
    public Probing probing() {
        return Probing.byAsking(9600).inOrder(20);
    }

    @Override
    public Optional<Identity> probe(Link link) throws IOException {
        Interview interview = new Interview(link);
        int version = interview.version().orElse(0);
        if (version < 120
                || version > 299
                || (version == Interview.SHARED_VERSION && !interview.cockpit().isEmpty())) {
            return Optional.empty();
        }
        String protocol = Numbers.format(version / 100.0, 2);
        Optional<Kind> given = link.port().option("kind").map(Kind::new);
        if (given.isPresent() && !TYPES.contains(given.get())) {
            throw new DeviceException("coscom v2 knows no " + given.get() + ": give kind=treadmill, ladder or bike");
        }
        if (version >= FIRST_WITH_TYPE) {
            return Optional.of(Identity.of(kind(interview.type()), protocol));
        }
        Identity identity = Identity.of(given.orElse(Kind.TREADMILL), protocol)
                .withDetail(
                        "acceleration",
                        version < 130 && !given.equals(Optional.of(Kind.LADDER))
                                ? "the machine's own: this version cannot be told one"
                                : "gentler than the lab's limit, since the top speed cannot be read");
        return Optional.of(
                given.isPresent()
                        ? identity
                        : identity.withDetail(
                                "kind", "assumed, since this version cannot say: for a ladder give kind=ladder"));
    }

    private static Kind kind(int type) throws DeviceException {
        if (type < 0 || type >= TYPES.size()) {
            throw new DeviceException("this coscom v2 machine is of the unknown type " + type);
        }
        return TYPES.get(type);
    }

    @Override
    public Session attach(Link link, Identity identity, Observer observer, Map<String, String> handover)
            throws IOException {
        Coscom2Model model = new Coscom2Model(identity.kind(), (int)
                Math.round(Numbers.decimal(identity.protocol()).orElse(0) * 100));
        Rota rota = model.kind().equals(Kind.TREADMILL)
                ? new Rota(List.of("X00"), List.of("J02", "J01", "Z00", "S02", "E03", "B04"))
                : new Rota(
                        List.of("S01", "S21", "J02", "P01"),
                        List.of("T00", "D00", "J01", "Z00", "S02", "S23", "I01", "B04"));
        Dialogue dialogue = new Dialogue(link, observer, Coscom2Functions.of(model));
        return ErgometerSession.attach(dialogue, model.kind(), rota, unused -> Optional.empty(), handover);
    }
}

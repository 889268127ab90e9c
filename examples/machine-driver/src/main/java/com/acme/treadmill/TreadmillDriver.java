package com.acme.treadmill;

import com.ergolink.api.Identity;
import com.ergolink.api.Kind;
import com.ergolink.api.driver.DeviceDriver;
import com.ergolink.api.driver.Link;
import com.ergolink.api.driver.Observer;
import com.ergolink.api.driver.Probing;
import com.ergolink.api.driver.Session;
import java.io.IOException;
import java.util.Map;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;

/**
 * An invented treadmill. The model AC1 has no watchdog, and the AC2 has one, which any request feeds.
 *
 * <pre>
 * ID            answers its model and serial number: AC2 0007
 * GET           changes nothing
 * HOLD ms       takes control, sets the watchdog, and forgets KEY and LOST
 * SPEED v a     goes to v m/s at a m/s², also after the stop key
 * STOP          brakes at 1 m/s²
 * FREE          gives control back
 * </pre>
 *
 * <p>All but ID answer with the state and the belt's speed: HELD 1.50. The state is FREE, HELD, KEY after the stop key,
 * or LOST after the watchdog has fired.
 */
@Component
public final class TreadmillDriver implements DeviceDriver {
    @Override
    public String name() {
        return "acmebelt";
    }

    @Override
    public Probing probing() {
        return Probing.byAsking(19200);
    }

    @Override
    public Optional<Identity> probe(Link link) throws IOException {
        return Optional.of(new Requests(link, 0).ask("ID").text())
                .filter(id -> id.matches("AC[12] \\d{4}"))
                .map(id -> Identity.of(Kind.TREADMILL, id.substring(0, 3)).withSerial(id.substring(4)));
    }

    @Override
    public Session attach(Link link, Identity identity, Observer observer, Map<String, String> handover)
            throws IOException {
        int tag = Integer.parseInt(handover.getOrDefault("tag", "1"));
        TreadmillSession session = new TreadmillSession(
                link, new Requests(link, tag), observer, identity.protocol().equals("AC2"));
        if (handover.isEmpty()) {
            session.lookForOrphanedWatchdog();
        }
        return session;
    }
}

package com.ergolink.symeo;

import com.ergolink.api.Identity;
import com.ergolink.api.Kind;
import com.ergolink.api.driver.DeviceDriver;
import com.ergolink.api.driver.Link;
import com.ergolink.api.driver.Observer;
import com.ergolink.api.driver.Probing;
import com.ergolink.api.driver.Session;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.osgi.service.component.annotations.Component;

/** Symeo LPR-B radars, speaking Binary XP. A station is recognised by listening alone. */
@Component
public final class SymeoDriver implements DeviceDriver {
    private static final String FRAMING = "framing";
    private static final String FIXED = "fixed";
    private static final int MOST_HEARD = 16 * 1024;

    @Override
    public String name() {
        return "symeo";
    }

    @Override
    public Probing probing() {
        return Probing.byListening(115200, 38400, 19200, 9600).inOrder(0);
    }

    @Override
    public Optional<Identity> probe(Link link) throws IOException {
        byte[] heard = heard(link);
        boolean plain = holdsPacket(new FixedFraming(OptionalInt.empty()), heard, false);
        boolean stuffed = holdsPacket(new StuffedFraming(), heard, false);
        boolean fixed = link.port().option("frame").isPresent()
                || (link.port().address().contains("://")
                        && (holdsPacket(new FixedFraming(OptionalInt.empty()), heard, true) || !stuffed));
        return (fixed ? plain : stuffed)
                ? Optional.of(Identity.of(Kind.RADAR, "Binary XP").withDetail(FRAMING, fixed ? FIXED : "stuffed"))
                : Optional.empty();
    }

    private static byte[] heard(Link link) throws IOException {
        ByteArrayOutputStream heard = new ByteArrayOutputStream();
        Instant now = link.now();
        for (int next = link.read(now); next != Link.NOTHING && heard.size() < MOST_HEARD; next = link.read(now)) {
            heard.write(next);
        }
        return heard.toByteArray();
    }

    /** Whether the bytes hold a valid packet; if so asked, one with padding after it, as only fixed frames have. */
    private static boolean holdsPacket(Framing framing, byte[] heard, boolean padded) {
        Count count = new Count();
        for (int i = 0; i < heard.length; i++) {
            count.packets = 0;
            framing.accept(Byte.toUnsignedInt(heard[i]), count);
            if (count.packets > 0 && (!padded || (i + 1 < heard.length && heard[i + 1] == 0))) {
                return true;
            }
        }
        return false;
    }

    private static final class Count implements Framing.Sink {
        private int packets;

        @Override
        public void packet(RadarPacket packet, int sinceStart) {
            packets++;
        }

        @Override
        public void spoiled() {}
    }

    @Override
    public Session attach(Link link, Identity identity, Observer observer, Map<String, String> handover) {
        Framing framing =
                FIXED.equals(identity.details().get(FRAMING)) ? new FixedFraming(sizeOut(link)) : new StuffedFraming();
        return new StationSession(link, framing, observer, handover);
    }

    private static OptionalInt sizeOut(Link link) {
        return link.port().option("frame").stream()
                .mapToInt(sizes -> Integer.parseInt(sizes.substring(sizes.indexOf(':') + 1)))
                .findFirst();
    }
}

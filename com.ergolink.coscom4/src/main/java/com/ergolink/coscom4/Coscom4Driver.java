package com.ergolink.coscom4;

import com.ergolink.api.Identity;
import com.ergolink.api.coscom4.VendorService;
import com.ergolink.api.driver.DeviceDriver;
import com.ergolink.api.driver.DeviceException;
import com.ergolink.api.driver.Link;
import com.ergolink.api.driver.Observer;
import com.ergolink.api.driver.Probing;
import com.ergolink.api.driver.Session;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;

/** The driver for h/p/cosmos coscom v4, and the whiteboard for vendors' services. */
@Component
public final class Coscom4Driver implements DeviceDriver {
    static final int BAUD = 19_200;
    private static final int ORDER = 40;

    private record Bound(VendorService service, Extensions declared) {}

    private final List<Bound> bound = new ArrayList<>();
    private volatile Extensions extensions = Extensions.NONE;

    /** Adds a vendor's service to the devices, those attached already included. */
    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    public void addService(VendorService service) {
        Bound newcomer = new Bound(service, Extensions.of(service));
        change(() -> bound.add(newcomer));
    }

    @SuppressWarnings("ReferenceEquality") // An extension's own equals could throw.
    public void removeService(VendorService service) {
        change(() -> bound.removeIf(each -> each.service() == service));
    }

    private synchronized void change(Runnable change) {
        change.run();
        extensions = bound.stream().map(Bound::declared).reduce(Extensions.NONE, Extensions::plus);
    }

    @Override
    public String name() {
        return "coscom4";
    }

    @Override
    public Probing probing() {
        return Probing.byAsking(BAUD).inOrder(ORDER);
    }

    @Override
    public Optional<Identity> probe(Link link) throws IOException {
        return new Probe(link).identify();
    }

    @Override
    public Session attach(Link link, Identity identity, Observer observer, Map<String, String> handover)
            throws IOException {
        Variant variant = Variant.named(identity.kind().name())
                .orElseThrow(() -> new DeviceException("coscom v4 knows no " + identity.kind()));
        Coscom4Session session = new Coscom4Session(link, variant, observer, () -> extensions);
        session.begin(handover);
        return session;
    }
}

package com.ergolink.serial;

import com.ergolink.api.DriverFailure;
import com.ergolink.api.DriverInfo;
import com.ergolink.api.Drivers;
import com.ergolink.api.LabClock;
import com.ergolink.api.OpenPort;
import com.ergolink.api.PortSpec;
import com.ergolink.api.PortStatus;
import com.ergolink.api.Ports;
import com.ergolink.api.RefusedException;
import com.ergolink.api.Registration;
import com.ergolink.api.port.DriverLoader;
import com.ergolink.api.port.DriverRegistry;
import com.ergolink.api.port.PortUser;
import com.ergolink.api.port.Transport;
import com.ergolink.serial.core.DriverSet;
import com.ergolink.serial.core.LoadedDriver;
import com.ergolink.serial.core.PortTimes;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.osgi.annotation.bundle.Requirement;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.Designate;

/** The transport's services in a framework. A change of settings disturbs no port. */
@Component(configurationPid = "com.ergolink.serial")
@Designate(ocd = TransportConfiguration.class)
@Requirement(
        namespace = "osgi.service",
        filter = "(objectClass=com.ergolink.api.port.DriverLoader)",
        effective = "active",
        resolution = Requirement.Resolution.OPTIONAL,
        cardinality = Requirement.Cardinality.MULTIPLE)
public final class TransportComponent implements Transport, Ports, Drivers, DriverRegistry {
    private final DriverSet drivers = new DriverSet();
    private final ThreadedTransport transport;
    private final DriverServices services;
    private final SchemeServices schemes;
    private final BundleContext context;
    private final Bundle framework;
    private volatile PortTimes settings = PortTimes.DEFAULT;

    @Activate
    public TransportComponent(@Reference LabClock clock, BundleContext context, Map<String, Object> properties) {
        this.context = context;
        configure(properties);
        framework = context.getBundle(Constants.SYSTEM_BUNDLE_LOCATION);
        transport = new ThreadedTransport(clock, drivers, () -> settings);
        services = new DriverServices(context, drivers, this::leaving);
        schemes = new SchemeServices(context, transport, clock);
    }

    @Modified
    void configure(Map<String, Object> properties) {
        settings = SettingsReader.read(
                properties,
                complaint -> System.getLogger("com.ergolink.serial").log(System.Logger.Level.WARNING, complaint));
    }

    /** Keeps a driver's bundle alive until no port needs it. When the whole framework stops, there is no successor. */
    private void leaving(Runnable removal, long driverId) {
        if (framework.getState() == Bundle.STOPPING) {
            transport.closePorts();
        }
        removal.run();
        transport.awaitReleased(driverId);
    }

    @Deactivate
    void deactivate() {
        transport.close();
        schemes.close();
        services.close();
    }

    @Override
    public OpenPort open(PortSpec port, PortUser user) {
        return transport.open(port, user);
    }

    @Override
    public List<PortSpec> system() {
        return transport.system();
    }

    @Override
    public List<PortStatus> scan(List<PortSpec> ports) throws InterruptedException {
        return transport.scan(ports);
    }

    @Override
    public Registration trace(Path file) throws IOException {
        return transport.trace(file);
    }

    @Override
    public List<DriverInfo> loaded() {
        return drivers.all().stream().map(LoadedDriver::info).toList();
    }

    @Override
    public List<DriverFailure> failures() {
        return drivers.failures().standing();
    }

    @Override
    public Registration onFailure(Consumer<DriverFailure> listener) {
        return drivers.failures().onFailure(listener);
    }

    @Override
    public Registration watch(Path folder) {
        // It is looked up, not referenced: the loader itself refers to this component.
        ServiceReference<DriverLoader> reference = context.getServiceReference(DriverLoader.class);
        DriverLoader loader = reference == null ? null : context.getService(reference);
        if (loader == null) {
            throw new RefusedException(
                    "the folder " + folder + " cannot be loaded: start the bundle com.ergolink.loader");
        }
        try {
            return loader.watch(folder);
        } finally {
            context.ungetService(reference);
        }
    }

    @Override
    public boolean hasDriver(long bundle) {
        return !services.of(bundle).isEmpty();
    }

    @Override
    public Optional<String> fault(long bundle) {
        return services.fault(bundle);
    }

    @Override
    public void handOver(long from, long to) {
        drivers.preferTo(services.of(to), services.of(from));
        transport.awaitSwaps();
    }

    @Override
    public boolean isControlling() {
        return transport.isControlling();
    }

    @Override
    public void report(Path file, String reason) {
        drivers.failures().report(file, file.toString(), reason);
    }

    @Override
    public void clear(Path file) {
        drivers.failures().clear(file);
    }
}

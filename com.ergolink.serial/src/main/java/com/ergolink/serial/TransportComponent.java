package com.ergolink.serial;

import com.ergolink.api.DriverFailure;
import com.ergolink.api.DriverInfo;
import com.ergolink.api.Drivers;
import com.ergolink.api.LabClock;
import com.ergolink.api.OpenPort;
import com.ergolink.api.PortSpec;
import com.ergolink.api.PortStatus;
import com.ergolink.api.Ports;
import com.ergolink.api.Registration;
import com.ergolink.api.port.PortUser;
import com.ergolink.api.port.Transport;
import com.ergolink.serial.bundles.DriverFolders;
import com.ergolink.serial.bundles.DriverServices;
import com.ergolink.serial.core.Candidate;
import com.ergolink.serial.core.DriverSet;
import com.ergolink.serial.core.Settings;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.metatype.annotations.Designate;

/** The transport's services in a framework. A change of settings disturbs no port. */
@Component(configurationPid = "com.ergolink.serial")
@Designate(ocd = TransportConfiguration.class)
public final class TransportComponent implements Transport, Ports, Drivers {
    private final DriverSet drivers = new DriverSet();
    private final ThreadedTransport transport;
    private final DriverServices services;
    private final DriverFolders folders;
    private final Bundle framework;
    private volatile Settings settings = Settings.DEFAULT;

    @Activate
    public TransportComponent(@Reference LabClock clock, BundleContext context, Map<String, Object> properties) {
        configure(properties);
        framework = context.getBundle(Constants.SYSTEM_BUNDLE_LOCATION);
        transport = new ThreadedTransport(clock, drivers, () -> settings);
        services = new DriverServices(context, drivers, this::leaving);
        folders = new DriverFolders(context, services, transport);
    }

    @Modified
    void configure(Map<String, Object> properties) {
        settings = SettingsReader.read(
                properties,
                complaint -> System.getLogger("com.ergolink.serial").log(System.Logger.Level.WARNING, complaint));
    }

    /** Keeps a driver's bundle alive until no port needs it. When the whole framework stops, there is no heir. */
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
        folders.close();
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
        return drivers.all().stream().map(Candidate::info).toList();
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
        return folders.watch(folder);
    }
}

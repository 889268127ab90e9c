package com.ergolink.lab;

import com.ergolink.api.Drivers;
import com.ergolink.api.Lab;
import com.ergolink.api.LabClock;
import com.ergolink.api.Registration;
import com.ergolink.api.Subscriber;
import com.ergolink.api.Subscription;
import com.ergolink.api.port.Transport;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.SynchronousQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import org.osgi.annotation.bundle.Capability;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceRegistration;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.component.annotations.ReferencePolicy;
import org.osgi.service.metatype.annotations.Designate;

/**
 * Puts the lab into the framework. It registers the service itself, so that on the way out the machines are stopped
 * while those who record that are still there.
 */
@Component(
        configurationPid = "com.ergolink.lab",
        service = {},
        immediate = true)
@Designate(ocd = LabSettings.class)
@Capability(
        namespace = "osgi.service",
        attribute = "objectClass:List<String>=\"com.ergolink.api.Lab\"",
        uses = Lab.class)
public final class LabComponent {
    private final ConfiguredLimits limits = new ConfiguredLimits();
    private final ExecutorService deliveries = new ThreadPoolExecutor(
            0,
            Integer.MAX_VALUE,
            10,
            TimeUnit.SECONDS,
            new SynchronousQueue<>(),
            LabComponent::deliveryThread,
            (late, pool) -> late.run());
    private final Map<Subscriber, Subscription> whiteboard = Collections.synchronizedMap(new IdentityHashMap<>());
    private final Laboratory lab;
    private final DeviceServices deviceServices;
    private final Registration driverFailures;
    private Optional<ServiceRegistration<Lab>> service = Optional.empty();

    @Activate
    public LabComponent(
            BundleContext context,
            @Reference Transport transport,
            @Reference LabClock clock,
            @Reference Drivers drivers) {
        lab = new Laboratory(transport, clock, limits, deliveries);
        deviceServices = new DeviceServices(context, lab);
        lab.onDevicesChanged(deviceServices::update);
        driverFailures = drivers.onFailure(lab::report);
    }

    private static Thread deliveryThread(Runnable work) {
        Thread thread = new Thread(work, "ergolink-delivery");
        thread.setDaemon(true);
        // It is born on a port's thread, and must not pin what that one has loaded.
        thread.setContextClassLoader(LabComponent.class.getClassLoader());
        return thread;
    }

    @Activate
    void activate(BundleContext context, LabSettings settings) {
        limits.update(settings);
        service = Optional.of(context.registerService(Lab.class, lab, null));
    }

    @Modified
    void modified(LabSettings settings) {
        limits.update(settings);
    }

    @Reference(cardinality = ReferenceCardinality.MULTIPLE, policy = ReferencePolicy.DYNAMIC)
    void addSubscriber(Subscriber subscriber) {
        whiteboard.put(subscriber, lab.subscribe(subscriber));
    }

    void removeSubscriber(Subscriber subscriber) {
        Optional.ofNullable(whiteboard.remove(subscriber)).ifPresent(Subscription::close);
    }

    @Deactivate
    void deactivate() {
        driverFailures.close();
        lab.close();
        service.ifPresent(ServiceRegistration::unregister);
        deviceServices.close();
        deliveries.shutdown();
    }
}

package com.ergolink.lab;

import com.ergolink.api.Device;
import com.ergolink.api.Lab;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;

/** Keeps one {@link Device} service registered for each of the lab's devices. */
final class DeviceServices implements AutoCloseable {
    private final BundleContext context;
    private final Lab lab;
    private final Map<Device, ServiceRegistration<Device>> registered = new HashMap<>();
    private boolean closed;

    DeviceServices(BundleContext context, Lab lab) {
        this.context = context;
        this.lab = lab;
    }

    synchronized void update() {
        List<Device> wanted = closed ? List.of() : lab.devices();
        for (Device device : List.copyOf(registered.keySet())) {
            if (!wanted.contains(device)) {
                Optional.ofNullable(registered.remove(device)).ifPresent(ServiceRegistration::unregister);
            }
        }
        for (Device device : wanted) {
            if (!registered.containsKey(device)) {
                Map<String, String> properties = Map.of(
                        Device.ID, device.id(),
                        Device.KIND, device.info().identity().kind().name());
                registered.put(
                        device, context.registerService(Device.class, device, FrameworkUtil.asDictionary(properties)));
            }
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        update();
    }
}

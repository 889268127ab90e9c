package com.ergolink.serial.bundles;

import com.ergolink.api.driver.DeviceDriver;
import com.ergolink.serial.core.DriverSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.osgi.annotation.bundle.Requirement;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.Constants;
import org.osgi.framework.ServiceReference;
import org.osgi.util.tracker.ServiceTracker;
import org.osgi.util.tracker.ServiceTrackerCustomizer;

/**
 * Keeps a {@link DriverSet} in step with the {@link DeviceDriver} services. It is a tracker, not a reference of a
 * component, since that would never hear of a driver whose own component fails.
 */
@Requirement(
        namespace = "osgi.service",
        filter = "(objectClass=com.ergolink.api.driver.DeviceDriver)",
        effective = "active",
        resolution = Requirement.Resolution.OPTIONAL,
        cardinality = Requirement.Cardinality.MULTIPLE)
public final class DriverServices implements AutoCloseable {
    /** Sees a driver out. Its bundle stays usable until this returns. */
    public interface Departure {
        /** Runs the removal, and waits until no port uses the driver. */
        void of(Runnable removal, long driverId);
    }

    private final BundleContext context;
    private final DriverSet drivers;
    private final Departure departure;
    private final ServiceTracker<DeviceDriver, Long> tracker;

    public DriverServices(BundleContext context, DriverSet drivers, Departure departure) {
        this.context = context;
        this.drivers = drivers;
        this.departure = departure;
        tracker = new ServiceTracker<>(context, DeviceDriver.class, new Customizer());
        tracker.open();
    }

    /** The ids of a bundle's drivers, failed ones included. */
    List<Long> of(Bundle bundle) {
        return tracker.getTracked().entrySet().stream()
                .filter(service -> bundle.equals(service.getKey().getBundle()))
                .map(Map.Entry::getValue)
                .toList();
    }

    DriverSet drivers() {
        return drivers;
    }

    @Override
    public void close() {
        tracker.close();
    }

    private final class Customizer implements ServiceTrackerCustomizer<DeviceDriver, Long> {
        @Override
        public @Nullable Long addingService(ServiceReference<DeviceDriver> reference) {
            Bundle bundle = reference.getBundle();
            if (bundle == null) {
                return null;
            }
            String file = Locations.fileOf(bundle);
            DeviceDriver driver = context.getService(reference);
            if (driver == null) {
                return drivers.addFailed(
                        file, Diagnosis.ofComponents(bundle, context).orElse("its driver could not be made"));
            }
            String name = String.valueOf(bundle.getSymbolicName());
            return drivers.add(driver, name, bundle.getVersion().toString(), file, ranking(reference));
        }

        @Override
        public void modifiedService(ServiceReference<DeviceDriver> reference, Long id) {
            drivers.rank(id, ranking(reference));
        }

        @Override
        public void removedService(ServiceReference<DeviceDriver> reference, Long id) {
            departure.of(() -> drivers.remove(id), id);
            context.ungetService(reference);
        }

        private int ranking(ServiceReference<?> reference) {
            return reference.getProperty(Constants.SERVICE_RANKING) instanceof Integer ranking ? ranking : 0;
        }
    }
}

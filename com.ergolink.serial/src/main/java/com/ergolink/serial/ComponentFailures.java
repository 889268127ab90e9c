package com.ergolink.serial;

import java.util.Optional;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.ServiceReference;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;

/** Asks Declarative Services why a bundle does not work. */
final class ComponentFailures {
    private ComponentFailures() {}

    /** The first of its components that failed to activate. */
    static Optional<String> firstOf(Bundle bundle, BundleContext context) {
        ServiceReference<ServiceComponentRuntime> reference =
                context.getServiceReference(ServiceComponentRuntime.class);
        ServiceComponentRuntime runtime = reference == null ? null : context.getService(reference);
        if (runtime == null) {
            return Optional.empty();
        }
        try {
            return runtime.getComponentDescriptionDTOs(bundle).stream()
                    .flatMap(description -> runtime.getComponentConfigurationDTOs(description).stream())
                    .filter(component -> component.state == ComponentConfigurationDTO.FAILED_ACTIVATION)
                    .map(component -> "its component " + component.description.name + " threw "
                            + rootCause(String.valueOf(component.failure)))
                    .findFirst();
        } finally {
            context.ungetService(reference);
        }
    }

    private static String rootCause(String stackTrace) {
        String marker = "Caused by: ";
        int last = stackTrace.lastIndexOf(marker);
        return stackTrace
                .substring(last < 0 ? 0 : last + marker.length())
                .lines()
                .findFirst()
                .orElse("");
    }
}

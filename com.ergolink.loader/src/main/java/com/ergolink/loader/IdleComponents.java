package com.ergolink.loader;

import com.ergolink.api.Device;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.osgi.framework.Bundle;
import org.osgi.service.component.runtime.ServiceComponentRuntime;
import org.osgi.service.component.runtime.dto.ComponentConfigurationDTO;
import org.osgi.service.component.runtime.dto.ComponentDescriptionDTO;
import org.osgi.service.component.runtime.dto.UnsatisfiedReferenceDTO;

/** Tells why a bundle's component stays off. Declarative Services itself takes that for normal, and is silent. */
record IdleComponents(ServiceComponentRuntime runtime) {
    Optional<String> firstOf(Bundle bundle) {
        return runtime.getComponentDescriptionDTOs(bundle).stream()
                .filter(component -> component.factory == null && runtime.isComponentEnabled(component))
                .flatMap(component ->
                        wants(component).map(want -> "its component " + component.name + " is not running: " + want))
                .findFirst();
    }

    private Stream<String> wants(ComponentDescriptionDTO component) {
        Collection<ComponentConfigurationDTO> configurations = runtime.getComponentConfigurationDTOs(component);
        if ("require".equals(component.configurationPolicy)
                && configurations.stream()
                        .allMatch(each -> each.state == ComponentConfigurationDTO.UNSATISFIED_CONFIGURATION)) {
            return Stream.of("it needs settings, in vendor/" + component.configurationPid[0] + ".cfg");
        }
        List<UnsatisfiedReferenceDTO> unsatisfied = configurations.stream()
                .filter(each -> each.state == ComponentConfigurationDTO.UNSATISFIED_REFERENCE)
                .flatMap(each -> Arrays.stream(each.unsatisfiedReferences))
                .toList();
        return Arrays.stream(component.references)
                .filter(reference -> unsatisfied.stream().anyMatch(each -> each.name.equals(reference.name)))
                // One that waits for a device is meant to start when that is plugged in.
                .filter(reference -> !reference.interfaceName.equals(Device.class.getName()))
                .map(reference -> "nothing provides the service " + reference.interfaceName
                        + (reference.target == null ? "" : " " + reference.target)
                        + "; put the bundle that does into the same folder");
    }
}

package com.ergolink.loader;

import java.util.List;
import java.util.Map;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.osgi.framework.wiring.BundleRevision;
import org.osgi.framework.wiring.FrameworkWiring;
import org.osgi.resource.Namespace;
import org.osgi.resource.Requirement;

/** Why a bundle does not work, in one line and in the same words on every framework. */
final class Diagnosis {
    private Diagnosis() {}

    static String ofUnresolved(Bundle bundle, FrameworkWiring wiring) {
        List<String> needs = bundle.adapt(BundleRevision.class).getRequirements(null).stream()
                .filter(Diagnosis::isMandatory)
                .filter(requirement -> wiring.findProviders(requirement).isEmpty())
                .map(Diagnosis::inWords)
                .toList();
        return needs.isEmpty()
                ? "it cannot be resolved: a bundle that it needs is unresolved, or in conflict with another"
                : "it cannot be resolved: nothing provides " + String.join(", ", needs)
                        + "; put the bundle that does into the same folder";
    }

    private static boolean isMandatory(Requirement requirement) {
        Map<String, String> directives = requirement.getDirectives();
        return directives
                        .getOrDefault(Namespace.REQUIREMENT_RESOLUTION_DIRECTIVE, Namespace.RESOLUTION_MANDATORY)
                        .equals(Namespace.RESOLUTION_MANDATORY)
                && directives
                        .getOrDefault(Namespace.REQUIREMENT_EFFECTIVE_DIRECTIVE, Namespace.EFFECTIVE_RESOLVE)
                        .equals(Namespace.EFFECTIVE_RESOLVE);
    }

    private static String inWords(Requirement requirement) {
        return requirement
                .getDirectives()
                .getOrDefault(Namespace.REQUIREMENT_FILTER_DIRECTIVE, requirement.getNamespace())
                .replace("osgi.wiring.package=", "package ")
                .replaceAll("\\(!\\(version>=", "(version<")
                .replaceAll("[()&]+", " ")
                .strip();
    }

    static String ofStart(BundleException failure) {
        Throwable cause = failure.getCause();
        return failure.getType() == BundleException.ACTIVATOR_ERROR && cause != null
                ? "its activator threw " + describe(cause)
                : "it cannot be started: " + failure.getMessage();
    }

    static String describe(Throwable thrown) {
        return thrown.getClass().getSimpleName() + (thrown.getMessage() == null ? "" : ": " + thrown.getMessage());
    }
}

package com.ergolink.launcher;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.Constants;

/**
 * What a bundle's manifest offers and asks for, as keys such as {@code osgi.service=com.ergolink.api.Lab}. Versions
 * are left out: the build has resolved the distribution, so this only has to tell which of its bundles belong together.
 *
 * @param libraries the packages and capabilities without which it does not resolve
 * @param services those that at least one of its components cannot do without
 * @param whiteboards the services of which it takes as many as there are
 * @param optional the packages and single services that it uses if they are there
 */
record Needs(
        Set<String> offers,
        Set<String> libraries,
        Set<String> services,
        Set<String> whiteboards,
        Set<String> optional) {
    private static final String SERVICE = "osgi.service";
    private static final String PACKAGE = "osgi.wiring.package";
    private static final String BUNDLE = "osgi.wiring.bundle";

    static String service(String type) {
        return SERVICE + "=" + type;
    }

    static String bundle(String symbolicName) {
        return BUNDLE + "=" + symbolicName;
    }

    static Needs of(Function<String, @Nullable String> headers) {
        Needs needs = new Needs(
                new LinkedHashSet<>(),
                new LinkedHashSet<>(),
                new LinkedHashSet<>(),
                new LinkedHashSet<>(),
                new LinkedHashSet<>());
        Function<String, List<Clause>> clauses = header -> Clause.parse(headers.apply(header));
        clauses.apply(Constants.BUNDLE_SYMBOLICNAME).forEach(name -> needs.offers.addAll(name.keys(BUNDLE)));
        clauses.apply(Constants.EXPORT_PACKAGE).forEach(export -> needs.offers.addAll(export.keys(PACKAGE)));
        clauses.apply(Constants.PROVIDE_CAPABILITY).forEach(needs::provide);
        clauses.apply(Constants.IMPORT_PACKAGE).forEach(clause -> needs.wire(clause, clause.keys(PACKAGE)));
        clauses.apply(Constants.REQUIRE_BUNDLE).forEach(clause -> needs.wire(clause, clause.keys(BUNDLE)));
        clauses.apply(Constants.FRAGMENT_HOST).forEach(clause -> needs.wire(clause, clause.keys(BUNDLE)));
        clauses.apply(Constants.REQUIRE_CAPABILITY).forEach(needs::require);
        needs.libraries.removeAll(needs.offers);
        return needs;
    }

    private void provide(Clause capability) {
        for (String name : capability.get(namingAttribute(capability)).split(",", -1)) {
            offers.add(capability.name() + "=" + name.strip());
        }
    }

    private void require(Clause requirement) {
        String filter = requirement.get(Constants.FILTER_DIRECTIVE);
        String opening = "(" + namingAttribute(requirement) + "=";
        List<String> keys = new ArrayList<>();
        for (int at = filter.indexOf(opening); at >= 0; at = filter.indexOf(opening, at + 1)) {
            int end = Math.max(filter.indexOf(')', at), at + opening.length());
            keys.add(requirement.name() + "=" + filter.substring(at + opening.length(), end));
        }
        if (!requirement.name().equals(SERVICE)) {
            wire(requirement, keys);
        } else if (requirement.get("cardinality").equals("multiple")) {
            whiteboards.addAll(keys);
        } else {
            (isOptional(requirement) ? optional : services).addAll(keys);
        }
    }

    private void wire(Clause requirement, List<String> keys) {
        (isOptional(requirement) ? optional : libraries).addAll(keys);
    }

    private static boolean isOptional(Clause requirement) {
        return requirement.get(Constants.RESOLUTION_DIRECTIVE).equals(Constants.RESOLUTION_OPTIONAL);
    }

    private static String namingAttribute(Clause clause) {
        return clause.name().equals(SERVICE) ? Constants.OBJECTCLASS : clause.name();
    }
}

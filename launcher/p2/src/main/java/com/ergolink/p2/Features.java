package com.ergolink.p2;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;

/** Ergolink's features. Their bundles and start levels follow from the distribution, so that a new bundle needs no entry. */
final class Features {
    private static final String LAB = "com.ergolink.lab";
    private static final String PARTS = "com.ergolink.rcp";
    private static final String COMPONENT_RUNTIME = "org.apache.felix.scr";

    /** A bundle that offers one of these services is for analysis. */
    private static final Pattern ANALYSIS =
            Pattern.compile("com\\.ergolink\\.api\\.(results\\.|archive\\.|record\\.RecordingStore|record\\.Exports)");

    /** A host is a front end itself. These stay in the repository, in no feature. */
    private static final Pattern FRONT_END = Pattern.compile("com\\.ergolink\\.api\\.(launch|serve)\\.");

    /** A bundle that brings devices belongs to the lab, even if it can publish too. */
    private static final Pattern PORT_SCHEME = Pattern.compile("com\\.ergolink\\.api\\.scheme\\.");

    /** Every Eclipse has its own of these. */
    private static final Pattern OF_THE_HOST = Pattern.compile("org\\.(osgi|apache\\.felix|eclipse)\\..*");

    private static final int LAB_LEVEL = 4;

    private final List<BundleJar> bundles;
    private final List<String> startOrder;

    /** @param bndrun the distribution's, which names the bundles in the order of their start */
    Features(List<BundleJar> bundles, Path bndrun) throws IOException {
        this.bundles = bundles;
        startOrder = Pattern.compile("id='([^']+)'")
                .matcher(Files.readString(bndrun))
                .results()
                .map(match -> match.group(1))
                .toList();
    }

    /** Writes each feature as a jar, and gives their ids. */
    List<String> write(Path folder) throws IOException {
        Predicate<BundleJar> analysis = bundle -> bundle.offers(ANALYSIS);
        List<Feature> features = List.of(
                feature(
                        "com.ergolink.feature",
                        "Ergolink",
                        "The lab with its ports, drivers and simulators, the runner of tests, and all for analysis.",
                        bundle -> bundle.name().startsWith("com.ergolink.")
                                && startOrder.contains(bundle.name())
                                && (bundle.offers(PORT_SCHEME) || !bundle.offers(FRONT_END))),
                feature(
                        "com.ergolink.analysis.feature",
                        "Ergolink analysis",
                        "Recordings, subjects, results, analyses and exports, with no lab and no serial library.",
                        analysis),
                feature(
                        "com.ergolink.rcp.feature",
                        "Ergolink parts",
                        "Parts for e4 and views for a 3.x workbench, with all for analysis. Add Ergolink to run tests.",
                        analysis.or(bundle -> bundle.name().equals(PARTS))));
        Files.createDirectories(folder);
        for (Feature feature : features) {
            feature.write(folder);
        }
        return features.stream().map(Feature::id).toList();
    }

    private Feature feature(String id, String label, String description, Predicate<BundleJar> chosen) {
        List<BundleJar> members =
                new ArrayList<>(bundles.stream().filter(chosen).toList());
        for (int next = 0; next < members.size(); next++) {
            BundleJar user = members.get(next);
            bundles.stream()
                    .filter(other -> !members.contains(other) && user.needs(other))
                    .filter(other -> !OF_THE_HOST.matcher(other.name()).matches())
                    .forEach(members::add);
        }
        List<Feature.Start> starts = new ArrayList<>();
        for (BundleJar member : members) {
            String exactly = "[" + member.version() + "," + member.version() + "]";
            starts.add(new Feature.Start(member.name(), exactly, level(member), member.hasComponents()));
        }
        starts.add(new Feature.Start(COMPONENT_RUNTIME, "0.0.0", 2, true));
        String version = bundles.stream()
                .filter(bundle -> bundle.name().equals(LAB))
                .findAny()
                .orElseThrow()
                .version();
        return new Feature(id, version, label, description, members, starts);
    }

    /**
     * Eclipse stops bundles from the highest level down. So tests end and recordings close first, then the lab stops
     * the machines, and only then do the ports and the drivers go. An application starts once level 6 is reached.
     */
    private int level(BundleJar bundle) {
        return LAB_LEVEL + Integer.signum(startOrder.indexOf(bundle.name()) - startOrder.indexOf(LAB));
    }
}

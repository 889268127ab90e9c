package com.ergolink.p2;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.internal.p2.director.app.DirectorApplication;
import org.eclipse.equinox.internal.p2.publisher.eclipse.ProductFile;
import org.eclipse.equinox.internal.p2.updatesite.CategoryXMLAction;
import org.eclipse.equinox.p2.publisher.AbstractPublisherApplication;
import org.eclipse.equinox.p2.publisher.IPublisherAction;
import org.eclipse.equinox.p2.publisher.actions.JREAction;
import org.eclipse.equinox.p2.publisher.eclipse.BundlesAction;
import org.eclipse.equinox.p2.publisher.eclipse.FeaturesAction;
import org.eclipse.equinox.p2.publisher.eclipse.ProductAction;
import org.osgi.framework.Bundle;

/** What the tool does, once it is inside Equinox. Each command replaces the folder that it writes. */
public final class P2Command {
    private static final String USAGE = """
            repository PLUGINS BNDRUN OUT      publishes Ergolink's bundles and features
            install PLUGINS PRODUCT FROM OUT   installs a .product from a folder of bundles and a p2 repository
            """;

    private P2Command() {}

    /** Tells whether it succeeded; p2 prints why not. */
    public static boolean run(List<String> arguments, Path scratch) throws Exception {
        List<Path> paths = arguments.stream()
                .skip(1)
                .map(path -> Path.of(path).toAbsolutePath().normalize())
                .toList();
        if (paths.size() == 3 && arguments.get(0).equals("repository")) {
            return repository(paths.get(0), paths.get(1), paths.get(2), scratch);
        }
        if (paths.size() == 4 && arguments.get(0).equals("install")) {
            return install(paths.get(0), paths.get(1), paths.get(2), paths.get(3), scratch);
        }
        System.err.print(USAGE);
        return false;
    }

    private static boolean repository(Path plugins, Path bndrun, Path out, Path scratch) throws Exception {
        Path features = scratch.resolve("features");
        String listed = new Features(BundleJar.in(plugins), bndrun)
                .write(features).stream()
                        .map(id -> "<feature id='" + id + "' version='0.0.0'><category name='ergolink'/></feature>")
                        .collect(Collectors.joining());
        Path categories = Files.writeString(
                scratch.resolve("category.xml"),
                "<site>" + listed + "<category-def name='ergolink' label='Ergolink'/></site>");
        // With a framework in it, the repository can be installed from with no other.
        File framework = new File(
                Bundle.class.getProtectionDomain().getCodeSource().getLocation().toURI());
        return clear(out)
                && publish(
                        out,
                        out,
                        new BundlesAction(new File[] {plugins.toFile(), framework}),
                        new FeaturesAction(new File[] {features.toFile()}),
                        new JREAction((File) null),
                        new CategoryXMLAction(categories.toUri(), "com"));
    }

    private static boolean install(Path plugins, Path productFile, Path from, Path out, Path scratch) throws Exception {
        ProductFile product = new ProductFile(productFile.toString());
        Path own = scratch.resolve("repository");
        return clear(out)
                && publish(own, from, new BundlesAction(new File[] {plugins.toFile()}))
                && publish(own, from, new ProductAction(null, product, "tooling", null))
                && IApplication.EXIT_OK.equals(new DirectorApplication().run(new String[] {
                    "-repository", own.toUri() + "," + from.toUri(),
                    "-installIU", product.getId(),
                    "-destination", out.toString(),
                    "-bundlepool", out.toString(),
                    "-profile", product.getId(),
                    "-profileProperties", "org.eclipse.update.install.features=true",
                    "-p2.ws", System.getProperty("osgi.ws"),
                    "-p2.os", System.getProperty("osgi.os"),
                    "-p2.arch", System.getProperty("osgi.arch"),
                    "-roaming"
                }));
    }

    /** Deletes only what this tool may have written. */
    private static boolean clear(Path out) throws IOException {
        if (Files.exists(out)
                && Stream.of("artifacts.xml", "p2/org.eclipse.equinox.p2.engine")
                        .noneMatch(sign -> Files.exists(out.resolve(sign)))) {
            System.err.println(out + " exists, and p2 did not write it: delete it, or name another folder");
            return false;
        }
        P2.delete(out);
        return true;
    }

    /** @param context a repository with what the published units refer to */
    private static boolean publish(Path out, Path context, IPublisherAction... actions) throws Exception {
        AbstractPublisherApplication publisher = new AbstractPublisherApplication() {
            @Override
            protected IPublisherAction[] createActions() {
                return actions;
            }
        };
        List<String> options = new ArrayList<>(List.of("-publishArtifacts", "-append", "-configs", "ANY"));
        for (String kind : List.of("-metadataRepository", "-artifactRepository")) {
            options.addAll(List.of(kind, out.toUri().toString(), kind + "Name", "Ergolink"));
        }
        if (!context.equals(out)) {
            options.addAll(List.of("-contextMetadata", context.toUri().toString()));
        }
        return IApplication.EXIT_OK.equals(publisher.run(options.toArray(String[]::new)));
    }
}

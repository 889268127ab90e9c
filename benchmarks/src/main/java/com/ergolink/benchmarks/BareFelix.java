package com.ergolink.benchmarks;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.ServiceLoader;
import org.osgi.framework.BundleContext;
import org.osgi.framework.BundleException;
import org.osgi.framework.Constants;
import org.osgi.framework.InvalidSyntaxException;
import org.osgi.framework.launch.Framework;
import org.osgi.framework.launch.FrameworkFactory;

/** The baseline for the start: Felix and Declarative Services with one component, which is the smallest driver. */
public final class BareFelix {
    private BareFelix() {}

    /** Takes the distribution and a folder for the framework. Prints a line when the component is active. */
    public static void main(String[] arguments) throws BundleException, InvalidSyntaxException, InterruptedException {
        Framework felix = ServiceLoader.load(FrameworkFactory.class)
                .findFirst()
                .orElseThrow()
                .newFramework(Map.of(
                        Constants.FRAMEWORK_STORAGE,
                        arguments[1],
                        Constants.FRAMEWORK_STORAGE_CLEAN,
                        Constants.FRAMEWORK_STORAGE_CLEAN_ONFIRSTINIT));
        felix.start();
        BundleContext context = felix.getBundleContext();
        for (String jar : List.of(
                "bundles/org.osgi.util.function",
                "bundles/org.osgi.util.promise",
                "bundles/org.osgi.service.component",
                "bundles/org.apache.felix.scr",
                "lib/com.ergolink.api",
                "bundles/com.ergolink.wire",
                "bundles/com.ergolink.symeo")) {
            context.installBundle(
                            "reference:" + Path.of(arguments[0], jar + ".jar").toUri())
                    .start();
        }
        for (var driver : context.getAllServiceReferences("com.ergolink.api.driver.DeviceDriver", null)) {
            System.out.println("sample " + context.getService(driver));
        }
        felix.waitForStop(0);
    }
}

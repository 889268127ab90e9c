package com.ergolink.web;

import com.ergolink.api.Drivers;
import com.ergolink.api.Lab;
import com.ergolink.api.LabClock;
import com.ergolink.api.Ports;
import com.ergolink.api.RefusedException;
import com.ergolink.api.archive.Archives;
import com.ergolink.api.check.MachineChecker;
import com.ergolink.api.launch.SavedSettings;
import com.ergolink.api.record.Exports;
import com.ergolink.api.record.Recordings;
import com.ergolink.api.results.Results;
import com.ergolink.api.serve.Dashboard;
import com.ergolink.api.serve.DashboardOptions;
import com.ergolink.api.workout.Runner;
import com.ergolink.api.workout.Workouts;
import com.ergolink.web.http.Router;
import com.ergolink.web.listen.Address;
import com.ergolink.web.listen.Listener;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.service.cm.ConfigurationAdmin;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Modified;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferenceCardinality;
import org.osgi.service.metatype.annotations.AttributeDefinition;
import org.osgi.service.metatype.annotations.Designate;
import org.osgi.service.metatype.annotations.ObjectClassDefinition;

/** The {@link Dashboard}, as a servlet on the HTTP whiteboard. */
@Component(configurationPid = "com.ergolink.web")
@Designate(ocd = WhiteboardDashboard.Settings.class)
public final class WhiteboardDashboard implements Dashboard {
    /** What is not given with each start. */
    @ObjectClassDefinition(name = "Dashboard")
    public @interface Settings {
        @AttributeDefinition(description = "A PNG file with the h/p/cosmos logo, for the About entry", required = false)
        String logo() default "";
    }

    private final BundleContext context;
    private final ConfigurationAdmin admin;
    private final Services services;
    private volatile Settings settings;
    private @Nullable OpenSite site;

    @Activate
    public WhiteboardDashboard(
            BundleContext context,
            Settings settings,
            @Reference ConfigurationAdmin admin,
            @Reference Lab lab,
            @Reference LabClock clock,
            @Reference Ports ports,
            @Reference Drivers drivers,
            @Reference Workouts workouts,
            @Reference Runner runner,
            @Reference MachineChecker checker,
            @Reference Recordings recordings,
            @Reference Archives archives,
            @Reference Results results,
            @Reference Exports exports,
            @Reference(cardinality = ReferenceCardinality.OPTIONAL) @Nullable SavedSettings saved) {
        this.context = context;
        this.settings = settings;
        this.admin = admin;
        this.services = new Services(
                lab,
                clock,
                ports,
                drivers,
                workouts,
                runner,
                checker,
                recordings,
                archives,
                results,
                exports,
                () -> require(saved));
    }

    private static SavedSettings require(@Nullable SavedSettings saved) {
        if (saved == null) {
            throw new RefusedException("this program keeps its settings in its own way: change them there");
        }
        return saved;
    }

    /** New settings wait for the next opening, and end no test. */
    @Modified
    void modified(Settings changed) {
        settings = changed;
    }

    @Deactivate
    synchronized void deactivate() {
        if (site != null) {
            site.close();
        }
    }

    @Override
    public synchronized Site open(DashboardOptions options) throws IOException {
        if (site != null && !site.closed.get()) {
            throw new RefusedException("the dashboard is open already: close it first");
        }
        Exposure exposure = Exposure.of(options, services.clock().now());
        Optional<Path> logo = logo();
        Address address = exposure.address().tryOut();
        URI link = exposure.link(address.port());
        Backend application = new Backend(services, makeFolder(options.recordings()), logo);
        try {
            application.start(options.ports());
            Router router = new Router(exposure.gate(), application.routes(), services.clock());
            site = new OpenSite(
                    link, application, Listener.start(context, admin, address, exposure.certificate(), router));
            return site;
        } catch (IOException | RuntimeException e) {
            application.close();
            throw e;
        }
    }

    private Optional<Path> logo() {
        Optional<Path> logo =
                Optional.of(settings.logo()).filter(name -> !name.isBlank()).map(Path::of);
        if (logo.isPresent() && !Files.isRegularFile(logo.get())) {
            throw new RefusedException("there is no file " + logo.get() + ": mend 'logo' in com.ergolink.web.cfg");
        }
        return logo;
    }

    private static Path makeFolder(Path folder) throws IOException {
        String cure = "cannot keep recordings in " + folder + ": give --out a folder that you may write to";
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
        } catch (IOException e) {
            throw new IOException(cure, e);
        }
        if (!Files.isWritable(folder)) {
            throw new IOException(cure);
        }
        return folder.toAbsolutePath();
    }

    private static final class OpenSite implements Site {
        private final URI link;
        private final Backend application;
        private final Listener listener;
        private final AtomicBoolean closed = new AtomicBoolean();

        OpenSite(URI link, Backend application, Listener listener) {
            this.link = link;
            this.application = application;
            this.listener = listener;
        }

        @Override
        public URI link() {
            return link;
        }

        @Override
        public void close() {
            if (!closed.getAndSet(true)) {
                try (listener) {
                    application.close();
                }
            }
        }
    }
}

package com.ergolink.web;

import com.ergolink.api.Lab;
import com.ergolink.api.LabClock;
import com.ergolink.api.PortSpec;
import com.ergolink.api.RefusedException;
import com.ergolink.api.Subscription;
import com.ergolink.api.archive.Archive;
import com.ergolink.api.archive.Query;
import com.ergolink.web.http.Route;
import com.ergolink.web.live.Board;
import com.ergolink.web.live.EventStreams;
import com.ergolink.web.routes.CheckRoutes;
import com.ergolink.web.routes.FileRoutes;
import com.ergolink.web.routes.LabRoutes;
import com.ergolink.web.routes.RecordingRoutes;
import com.ergolink.web.routes.ResultRoutes;
import com.ergolink.web.routes.SessionRoutes;
import com.ergolink.web.routes.SetupRoutes;
import com.ergolink.web.routes.SubjectRoutes;
import com.ergolink.web.routes.WorkoutRoutes;
import com.ergolink.web.routes.WorkoutShelf;
import com.ergolink.web.session.CheckSessions;
import com.ergolink.web.session.Observation;
import com.ergolink.web.session.Sessions;
import com.ergolink.web.setup.DeviceNames;
import com.ergolink.web.setup.LetterheadSettings;
import com.ergolink.web.setup.LimitSettings;
import com.ergolink.web.setup.RoomFile;
import com.ergolink.web.setup.RoomPorts;
import com.ergolink.web.setup.SavedWorkouts;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Everything behind the routes, put together. It knows of no server. */
final class Backend implements AutoCloseable {
    private static final long LEASE_CHECK_MILLIS = 20;
    private static final long HISTORY_MILLIS = 250;

    private final RoomPorts ports;
    private final Archive archive;
    private final Sessions sessions;
    private final CheckSessions checks;
    private final Observation observation;
    private final EventStreams streams = new EventStreams();
    private final List<Subscription> subscriptions;
    private final List<Route> routes;

    /** Two threads, so that leases are watched even while the board is busy. */
    private final ScheduledExecutorService timers = Executors.newScheduledThreadPool(2, task -> {
        Thread thread = new Thread(task, "ergolink-dashboard");
        thread.setDaemon(true);
        return thread;
    });

    Backend(Services services, Path folder, Optional<Path> logo) throws IOException {
        Lab lab = services.lab();
        LabClock clock = services.clock();
        RoomFile room = new RoomFile(folder);
        DeviceNames names = new DeviceNames(lab, room);
        Board board = new Board(lab, clock, names::of);
        SavedWorkouts saved = new SavedWorkouts(services.workouts(), folder);
        WorkoutShelf shelf = new WorkoutShelf(services.workouts(), saved);
        ports = new RoomPorts(lab, room);
        archive = services.archives().open(folder);
        sessions = new Sessions(lab, clock, services.runner(), folder);
        checks = new CheckSessions(lab, clock, services.checker(), sessions, folder);
        observation = new Observation(lab, clock, services.recordings(), folder);
        RecordingRoutes recordings =
                new RecordingRoutes(archive, services.recordings(), services.exports(), observation);
        LimitSettings limits = new LimitSettings(lab, services.settings());
        routes = Stream.of(
                        new LabRoutes(lab, clock, services.drivers(), board, streams, sessions, checks, observation)
                                .routes(),
                        new SessionRoutes(lab, services.workouts(), shelf, sessions).routes(),
                        new WorkoutRoutes(lab, services.workouts(), shelf, saved).routes(),
                        new CheckRoutes(lab, sessions, checks).routes(),
                        recordings.routes(),
                        new ResultRoutes(recordings, services.results()).routes(),
                        new SubjectRoutes(archive.subjects()).routes(),
                        new SetupRoutes(
                                        lab,
                                        services.ports(),
                                        sessions,
                                        checks,
                                        ports,
                                        names,
                                        limits,
                                        new LetterheadSettings(services.settings()))
                                .routes(),
                        new FileRoutes(logo).routes())
                .flatMap(List::stream)
                .toList();
        subscriptions = List.of(lab.subscribe(board), lab.subscribe(streams));
        timers.scheduleWithFixedDelay(sessions::stopLapsed, 0, LEASE_CHECK_MILLIS, TimeUnit.MILLISECONDS);
        timers.scheduleWithFixedDelay(checks::stopLapsed, 0, LEASE_CHECK_MILLIS, TimeUnit.MILLISECONDS);
        timers.scheduleWithFixedDelay(board::tick, 0, HISTORY_MILLIS, TimeUnit.MILLISECONDS);
    }

    /** Opens the ports, and has the archive read, so that the first search need not wait for that. */
    void start(List<PortSpec> given) {
        ports.open(given);
        Thread reader = new Thread(this::readArchive, "ergolink-archive");
        reader.setDaemon(true);
        reader.start();
    }

    private void readArchive() {
        try {
            archive.search(Query.ALL.page(0, 0));
        } catch (IOException | RefusedException e) {
            // The first search meets the same fault, and tells the user.
        }
    }

    List<Route> routes() {
        return routes;
    }

    /** The machines first, and the streams last, so that those who watch see how it ended. */
    @Override
    public void close() {
        sessions.close();
        checks.close();
        observation.close();
        ports.close();
        timers.shutdownNow();
        subscriptions.forEach(Subscription::close);
        streams.close();
    }
}

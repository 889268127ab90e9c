package com.ergolink.web;

import com.ergolink.api.Lab;
import com.ergolink.api.LabClock;
import com.ergolink.api.Subscription;
import com.ergolink.web.http.Route;
import com.ergolink.web.live.Board;
import com.ergolink.web.live.EventStreams;
import com.ergolink.web.routes.FileRoutes;
import com.ergolink.web.routes.LabRoutes;
import com.ergolink.web.routes.RecordingRoutes;
import com.ergolink.web.routes.SessionRoutes;
import com.ergolink.web.routes.WorkoutRoutes;
import com.ergolink.web.routes.WorkoutShelf;
import com.ergolink.web.session.Observation;
import com.ergolink.web.session.Sessions;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Everything behind the routes, put together. It knows of no server. */
final class Application implements AutoCloseable {
    private static final long LEASE_CHECK_MILLIS = 20;
    private static final long HISTORY_MILLIS = 250;

    private final Sessions sessions;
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

    Application(Services services, Path folder, Optional<Path> logo) {
        Lab lab = services.lab();
        LabClock clock = services.clock();
        Board board = new Board(lab, clock);
        WorkoutShelf shelf = new WorkoutShelf(services.workouts());
        sessions = new Sessions(lab, clock, services.runner(), folder);
        observation = new Observation(lab, clock, services.recordings(), folder);
        routes = Stream.of(
                        new LabRoutes(lab, clock, services.drivers(), board, streams, sessions, observation).routes(),
                        new SessionRoutes(lab, services.workouts(), shelf, sessions).routes(),
                        new WorkoutRoutes(lab, services.workouts(), shelf).routes(),
                        new RecordingRoutes(services.recordings(), folder, observation).routes(),
                        new FileRoutes(logo).routes())
                .flatMap(List::stream)
                .toList();
        subscriptions = List.of(lab.subscribe(board), lab.subscribe(streams));
        timers.scheduleWithFixedDelay(sessions::stopLapsed, 0, LEASE_CHECK_MILLIS, TimeUnit.MILLISECONDS);
        timers.scheduleWithFixedDelay(board::tick, 0, HISTORY_MILLIS, TimeUnit.MILLISECONDS);
    }

    List<Route> routes() {
        return routes;
    }

    /** The machines first, and the streams last, so that those who watch see how it ended. */
    @Override
    public void close() {
        sessions.close();
        observation.close();
        timers.shutdownNow();
        subscriptions.forEach(Subscription::close);
        streams.close();
    }
}

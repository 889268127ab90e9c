package com.ergolink.web.session;

import com.ergolink.api.ControlRequest;
import com.ergolink.api.Device;
import com.ergolink.api.Lab;
import com.ergolink.api.LabClock;
import com.ergolink.api.Load;
import com.ergolink.api.NotInControlException;
import com.ergolink.api.StopCause;
import com.ergolink.api.check.CheckFinding;
import com.ergolink.api.check.CheckResult;
import com.ergolink.api.check.CheckRun;
import com.ergolink.api.check.MachineChecker;
import com.ergolink.web.http.Secrets;
import java.io.IOException;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Starts the check of a new machine, one at a time, and keeps the latest. Like a session, it runs on a lease. */
public final class CheckSessions implements AutoCloseable {
    private static final DateTimeFormatter FOLDER_TIME =
            DateTimeFormatter.ofPattern("yyyy-MM-dd_HH-mm-ss", Locale.ROOT);
    private static final long CLOSING_SECONDS = 10;

    /** One check, under the control of whoever holds the key. */
    public static final class Check {
        private final String id = Secrets.next().substring(0, 12);
        private final String key = Secrets.next();
        private final String machine;
        private final CheckRun run;
        private final Lease lease;
        private final CompletableFuture<CheckResult> result;

        private Check(String machine, CheckRun run, Lease lease) {
            this.machine = machine;
            this.run = run;
            this.lease = lease;
            this.result = run.result();
        }

        public String id() {
            return id;
        }

        public String key() {
            return key;
        }

        public void renew() {
            if (result.isDone() || !lease.renew()) {
                throw new NotInControlException("the check is over: start anew");
            }
            run.renew();
        }

        public Map<String, @Nullable Object> toJson() {
            boolean ended = result.isDone();
            Map<String, @Nullable Object> json = new LinkedHashMap<>();
            json.put("id", id);
            json.put("machine", machine);
            json.put("trying", ended ? null : run.trying());
            json.put("wants_stop_key", !ended && run.wantsStopKey());
            json.put("checks", run.findings().stream().map(CheckFinding::toJson).toList());
            json.put("ended", ended);
            json.put(
                    "interruption",
                    result.handle(Check::interruption).getNow(Optional.empty()).orElse(null));
            return json;
        }

        private static Optional<String> interruption(@Nullable CheckResult done, @Nullable Throwable unwritten) {
            return done != null ? done.interruption() : Optional.of("its report could not be written: " + unwritten);
        }
    }

    private final Lab lab;
    private final LabClock clock;
    private final MachineChecker checker;
    private final Sessions sessions;
    private final Path folder;
    private volatile Optional<Check> latest = Optional.empty();

    public CheckSessions(Lab lab, LabClock clock, MachineChecker checker, Sessions sessions, Path recordings) {
        this.lab = lab;
        this.clock = clock;
        this.checker = checker;
        this.sessions = sessions;
        this.folder = recordings.resolve("checks");
    }

    /** The load at which a machine would be tried. */
    public Load load(Device machine) {
        return checker.load(machine);
    }

    /**
     * Call it only when a person has confirmed the starts.
     *
     * @throws NotInControlException if a stop was asked for since {@code stopsBefore} was taken
     */
    public synchronized Check start(Device machine, ControlRequest request, boolean attended, long stopsBefore)
            throws IOException {
        if (running()) {
            throw new NotInControlException("another machine is being checked: wait for that to end");
        }
        sessions.refuseAfterStop(stopsBefore);
        Lease lease = new Lease(clock, lab.limits().lease());
        Path report =
                folder.resolve(FOLDER_TIME.format(clock.now().atZone(ZoneId.systemDefault())) + "_" + machine.id());
        Check check = new Check(machine.id(), checker.start(machine, request, report, attended), lease);
        latest = Optional.of(check);
        try {
            sessions.refuseAfterStop(stopsBefore);
        } catch (NotInControlException e) {
            check.run.stop(StopCause.REQUESTED, "stopped while it was starting");
            throw e;
        }
        return check;
    }

    public Optional<Check> latest() {
        return latest;
    }

    public boolean running() {
        return underWay().isPresent();
    }

    /** Call it often. */
    public void stopLapsed() {
        underWay()
                .filter(check -> check.lease.lapsed())
                .ifPresent(check ->
                        check.run.stop(StopCause.LEASE_LAPSED, "the controlling page or program sent no keep-alive"));
    }

    @Override
    public void close() {
        underWay().ifPresent(check -> {
            check.run.stop(StopCause.SHUTDOWN, "the dashboard was closed");
            check.result
                    .handle((done, unwritten) -> true)
                    .completeOnTimeout(false, CLOSING_SECONDS, TimeUnit.SECONDS)
                    .join();
        });
    }

    private Optional<Check> underWay() {
        return latest.filter(check -> !check.result.isDone());
    }
}

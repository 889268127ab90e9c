package com.ergolink.rcp;

import com.ergolink.api.Capabilities;
import com.ergolink.api.Channel;
import com.ergolink.api.ControlRequest;
import com.ergolink.api.Device;
import com.ergolink.api.Lab;
import com.ergolink.api.RefusedException;
import com.ergolink.api.archive.Archive;
import com.ergolink.api.archive.Profile;
import com.ergolink.api.archive.SubjectListing;
import com.ergolink.api.workout.ReadOptions;
import com.ergolink.api.workout.RunPlan;
import com.ergolink.api.workout.Workout;
import com.ergolink.api.workout.Workouts;
import com.ergolink.common.text.PlainText;
import com.ergolink.common.text.Stopwatch;
import com.ergolink.rcp.widget.Widgets;
import java.io.IOException;
import java.time.Duration;
import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Text;

/** The fields from which a test is planned. */
final class TestForm {
    private static final String OWN_PULSE = "the machine";

    /** What was typed, so that it can be read off the display's thread and compared later. */
    record Wishes(
            String subject,
            String machine,
            String workout,
            String rest,
            String recovery,
            String ceiling,
            String pulse,
            boolean allowNoFailsafe) {

        RunPlan plan(Lab lab, Workouts workouts, Archive archive) throws IOException {
            Device device = lab.device(machine).orElseThrow(() -> new RefusedException("choose a machine"));
            if (workout.isEmpty()) {
                throw new RefusedException("choose a protocol, or a workout's file");
            }
            RunPlan plan = RunPlan.of(
                            workouts.read(workout, ReadOptions.NONE),
                            device,
                            archive.folder(),
                            new ControlRequest("Ergolink RCP", allowNoFailsafe))
                    .inSharedRoom()
                    .withRest(time("rest", rest))
                    .withRecovery(time("recovery", recovery));
            if (!subject.isEmpty()) {
                plan = plan.withSubject(archive.subjects()
                        .find(subject)
                        .map(SubjectListing::today)
                        .orElseGet(() -> Profile.of(subject).on(LocalDate.EPOCH)));
            }
            if (!ceiling.isEmpty()) {
                if (!ceiling.matches("\\d{1,3}")) {
                    throw new RefusedException(
                            "the pulse ceiling is " + PlainText.quoted(ceiling) + ": give 40 to 250");
                }
                plan = plan.withMaxHeartRate(Integer.parseInt(ceiling));
            }
            if (pulse.isEmpty()) {
                throw new RefusedException("the device that was to give the pulse is gone: choose another");
            }
            return pulse.equals(OWN_PULSE) ? plan.withDevices(Set.of()) : plan.withPulseDevice(pulse);
        }

        private static Duration time(String part, String text) {
            return Stopwatch.parse(text.isEmpty() || text.equals("0") ? "0:00" : text)
                    .orElseThrow(() -> new RefusedException("the " + part + " is " + PlainText.quoted(text)
                            + ": give minutes and seconds, such as 2:00"));
        }
    }

    private final Combo subject;
    private final Combo machine;
    private final Combo workout;
    private final Combo pulse;
    private final Text rest;
    private final Text recovery;
    private final Text ceiling;
    private final Button allowNoFailsafe;
    private List<SubjectListing> subjects = List.of();
    private String ceilingIsFor = "";

    TestForm(Composite parent) {
        Composite grid = Widgets.row(parent, 4);
        subject = Widgets.combo(grid, "Subject", SWT.DROP_DOWN);
        machine = Widgets.combo(grid, "Machine", SWT.READ_ONLY);
        ceiling = Widgets.field(grid, "Pulse ceiling", "none");
        pulse = Widgets.combo(grid, "Pulse from", SWT.READ_ONLY);
        pulse.setItems(OWN_PULSE);
        pulse.select(0);
        rest = Widgets.field(grid, "Rest", "0:00");
        recovery = Widgets.field(grid, "Recovery", "0:00");
        Composite protocol = Widgets.row(parent, 3);
        workout = Widgets.combo(protocol, "Protocol", SWT.DROP_DOWN);
        Widgets.button(protocol, "File…", () -> {
            String file = new FileDialog(parent.getShell(), SWT.OPEN).open();
            workout.setText(file == null ? workout.getText() : file);
        });
        allowNoFailsafe = Widgets.checkbox(parent, "Allow a machine that does not stop by itself if this program dies");
        subject.addModifyListener(event -> offerCeiling());
    }

    /** One person's ceiling never stays for the next. */
    private void offerCeiling() {
        if (!subject.getText().equals(ceilingIsFor)) {
            ceilingIsFor = subject.getText();
            ceiling.setText(subjects.stream()
                    .filter(known ->
                            known.profile().id().equals(subject.getText().strip()))
                    .flatMap(known -> known.ceiling().stream().mapToObj(String::valueOf))
                    .findAny()
                    .orElse(""));
        }
    }

    void offerSubjects(List<SubjectListing> known) {
        subjects = known;
        List<String> ids =
                known.stream().map(one -> one.profile().id()).sorted().toList();
        String typed = ceiling.getText();
        Widgets.offer(subject, ids);
        ceiling.setText(typed);
    }

    void offerWorkouts(List<Workout> builtIn) {
        Widgets.offer(
                workout, builtIn.stream().flatMap(one -> one.id().stream()).toList());
    }

    void offerDevices(List<Device> devices) {
        Widgets.offer(
                machine,
                ids(devices, capabilities -> capabilities.machine().isPresent()).toList());
        Widgets.offer(
                pulse,
                Stream.concat(
                                Stream.of(OWN_PULSE),
                                ids(
                                        devices,
                                        capabilities -> capabilities.machine().isEmpty()
                                                && capabilities.channels().contains(Channel.HEART_RATE)))
                        .toList());
    }

    private static Stream<String> ids(List<Device> devices, Predicate<Capabilities> wanted) {
        return devices.stream()
                .filter(device ->
                        !device.mirrored() && wanted.test(device.info().capabilities()))
                .map(Device::id);
    }

    void choose(String subjectId) {
        subject.setText(subjectId);
    }

    Wishes wishes() {
        return new Wishes(
                subject.getText().strip(),
                machine.getText(),
                workout.getText().strip(),
                rest.getText().strip(),
                recovery.getText().strip(),
                ceiling.getText().strip(),
                pulse.getText(),
                allowNoFailsafe.getSelection());
    }
}

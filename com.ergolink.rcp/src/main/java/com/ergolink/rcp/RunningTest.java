package com.ergolink.rcp;

import com.ergolink.api.RefusedException;
import com.ergolink.api.StopCause;
import com.ergolink.api.StopOutcome;
import com.ergolink.api.workout.Phase;
import com.ergolink.api.workout.Progress;
import com.ergolink.api.workout.Run;
import com.ergolink.rcp.widget.Background;
import com.ergolink.rcp.widget.Widgets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Shows one test and steers it. The display's thread renews its lease, so a frozen window stops the machine. */
final class RunningTest {
    private static final Color ALARM = new Color(0xC6, 0x28, 0x28);
    private static final Color ON_ALARM = new Color(0xFF, 0xFF, 0xFF);

    private final Run run;
    private final Runnable reveal;
    private final Label alarm;
    private final Label pulse;
    private final Label stage;
    private final Label cue;
    private final Label notice;
    private final Button confirm;
    private final Button hold;
    private final List<Button> duringLoad;
    private final Button end;
    private final Button next;
    private final Combo reason;
    private final ComingLoad coming;
    private String refusal = "";
    private String announced = "";

    /**
     * @param reveal brings the part into view
     * @param stateReason stores why the test ended
     * @param done is called when the operator asks for the next test
     */
    RunningTest(
            Composite panel, Run run, ComingLoad coming, Runnable reveal, Consumer<String> stateReason, Runnable done) {
        this.run = run;
        this.coming = coming;
        this.reveal = reveal;
        Widgets.bold(Widgets.paragraph(panel, RunWording.title(run.plan())), 1);
        pulse = Widgets.bold(Widgets.paragraph(panel, ""), 2);
        stage = Widgets.bold(Widgets.paragraph(panel, ""), 1.6);
        // The buttons come before all that appears and goes, so that they never move under the hand.
        Composite controls = Widgets.row(panel, 4);
        confirm = Widgets.button(controls, "Confirm the start", () -> attempt(run::confirmStart));
        hold = Widgets.button(
                controls, "Resume", () -> attempt(run.progress().phase() == Phase.HELD ? run::resume : run::hold));
        duringLoad = List.of(
                hold,
                Widgets.button(controls, "Next stage", () -> attempt(run::skip)),
                Widgets.button(controls, "Cool down", () -> attempt(run::coolDown)));
        end = Widgets.button(controls, "End recovery", () -> run.finish(""));
        Composite notes = Widgets.row(panel, 5);
        Text marker = Widgets.field(notes, "Marker", "lactate 2.4");
        marker.addListener(
                SWT.DefaultSelection,
                event -> attempt(() -> {
                    run.mark(marker.getText(), OptionalDouble.empty());
                    marker.setText("");
                }));
        reason = Widgets.combo(notes, "Why it ended", SWT.DROP_DOWN);
        reason.setItems(
                Run.END_REASONS.stream().map(word -> word.replace('_', ' ')).toArray(String[]::new));
        for (int chosen : new int[] {SWT.Selection, SWT.DefaultSelection, SWT.FocusOut}) {
            reason.addListener(chosen, event -> storeReason(stateReason));
        }
        next = Widgets.button(notes, "Next test", done);
        alarm = Widgets.bold(Widgets.paragraph(panel, ""), 1.4);
        cue = Widgets.bold(Widgets.paragraph(panel, ""), 1.4);
        notice = Widgets.paragraph(panel, "");
        for (Button button : List.of(hold, end)) {
            button.setLayoutData(new GridData(button.computeSize(SWT.DEFAULT, SWT.DEFAULT).x, SWT.DEFAULT));
        }
        panel.addDisposeListener(event -> {
            run.stop(StopCause.SHUTDOWN, "the part that ran the test was closed");
            coming.close();
        });
        stopOnExit(run);
        LiveView.keepDrawing(panel, this::tick);
    }

    /** On Ctrl-C or SIGTERM, Eclipse ends without stopping its bundles. */
    private static void stopOnExit(Run run) {
        Thread hook = new Thread(run::close, "ergolink-exit");
        Runtime.getRuntime().addShutdownHook(hook);
        // During the exit this is refused, and then there is nothing to undo.
        run.result().thenRun(() -> Runtime.getRuntime().removeShutdownHook(hook));
    }

    private void storeReason(Consumer<String> stateReason) {
        String typed = reason.getText().strip();
        if (!typed.equals(Objects.toString(reason.getData(), ""))) {
            reason.setData(typed);
            stateReason.accept(Run.END_REASONS.contains(typed.replace(' ', '_')) ? typed.replace(' ', '_') : typed);
        }
    }

    void tell(String fault) {
        refusal = fault;
    }

    private void attempt(Runnable control) {
        try {
            refusal = "";
            control.run();
        } catch (RefusedException refused) {
            refusal = Background.describe(refused);
        }
    }

    boolean isOver() {
        return run.result().isDone();
    }

    private void tick() {
        run.renew();
        Progress progress = run.progress();
        Phase phase = progress.phase();
        boolean stopped = progress.stop().isPresent() || phase == Phase.STOPPING || phase == Phase.RECOVERY || isOver();
        Widgets.say(pulse, RunWording.pulse(progress.pulse()));
        Widgets.say(stage, RunWording.stage(progress));
        confirm.setEnabled(phase == Phase.AWAITING_START);
        duringLoad.forEach(button -> button.setEnabled(!stopped));
        hold.setText(phase == Phase.HELD ? "Resume" : "Hold");
        end.setText(phase == Phase.RECOVERY ? "End recovery" : "End test");
        end.setEnabled(!stopped || phase == Phase.RECOVERY);
        reason.setEnabled(stopped);
        next.setEnabled(isOver());

        String danger = RunWording.alarm(progress).orElse("");
        Widgets.say(alarm, danger);
        alarm.setBackground(danger.isEmpty() ? null : ALARM);
        alarm.setForeground(danger.isEmpty() ? null : ON_ALARM);
        String prompt = stopped ? "" : prompt(phase);
        Widgets.say(cue, prompt);
        Widgets.say(notice, notice(progress, danger.isEmpty()));
        announce(danger, prompt);
    }

    private String prompt(Phase phase) {
        if (phase == Phase.AWAITING_START) {
            return "Confirm the start when the subject is ready.";
        }
        return coming.now().map(load -> "Coming now: " + load).orElse("");
    }

    private String notice(Progress progress, boolean calm) {
        Optional<String> outlook = progress.stop().isPresent()
                ? progress.stop().filter(stop -> calm).map(StopOutcome::describe)
                : progress.next().map(load -> "Next: " + load);
        Optional<String> failure = isOver() ? run.result().join().recordingFailure() : Optional.empty();
        return Stream.of(outlook.orElse(""), progress.notice(), failure.orElse(""), refusal)
                .filter(line -> !line.isEmpty())
                .collect(Collectors.joining("\n"));
    }

    /** A warning behind another tab warns nobody. Only an alarm makes a sound. */
    private void announce(String danger, String prompt) {
        if (!announced.equals(danger + prompt)) {
            announced = danger + prompt;
            if (!announced.isEmpty()) {
                reveal.run();
            }
            if (!danger.isEmpty()) {
                alarm.getDisplay().beep();
            }
        }
    }
}

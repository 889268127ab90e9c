package com.ergolink.rcp;

import com.ergolink.api.Lab;
import com.ergolink.api.RefusedException;
import com.ergolink.api.StopCause;
import com.ergolink.api.archive.Archives;
import com.ergolink.api.archive.SubjectListing;
import com.ergolink.api.results.Fact;
import com.ergolink.api.workout.Run;
import com.ergolink.api.workout.RunPlan;
import com.ergolink.api.workout.Runner;
import com.ergolink.api.workout.Workouts;
import com.ergolink.rcp.selection.SelectedRecording;
import com.ergolink.rcp.selection.SelectedSubject;
import com.ergolink.rcp.widget.Background;
import com.ergolink.rcp.widget.Widgets;
import jakarta.annotation.PostConstruct;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicInteger;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.core.di.annotations.Optional;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.e4.ui.services.IServiceConstants;
import org.eclipse.e4.ui.workbench.modeling.EPartService;
import org.eclipse.e4.ui.workbench.modeling.ESelectionService;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.jspecify.annotations.Nullable;

/** An e4 part: plans a test, asks for the start to be confirmed, and runs it. Closing it stops the machine. */
public final class TestPart {
    private static final DateTimeFormatter FOLDER_NAME =
            DateTimeFormatter.ofPattern("uuuu-MM-dd_HH-mm-ss", Locale.ROOT).withZone(ZoneId.systemDefault());

    /** A plan that has passed every check, and what it was made from. */
    private record Checked(TestForm.Wishes wishes, RunPlan plan, String briefing) {}

    private record Started(Run run, ComingLoad coming) {}

    private final IEclipseContext context;
    private final ArchiveFolder folder;
    private final ShownTest shown;
    private final StackLayout pages = new StackLayout();
    private final Composite book;
    private final Composite planning;
    private final TestForm form;
    private final Button start;
    private final Label status;
    private final StopPart stop;
    private final Background background;
    private volatile @Nullable Lab lab;
    private volatile @Nullable Workouts workouts;
    private volatile @Nullable Runner runner;
    private volatile @Nullable Archives archives;
    private @Nullable Checked checked;
    private @Nullable RunningTest running;

    /** Counts the presses of STOP, so that one which comes while a start is on its way cancels it. */
    private final AtomicInteger stops = new AtomicInteger();

    private boolean starting;

    @Inject
    public TestPart(Composite parent, IEclipseContext context) {
        this.context = context;
        folder = ArchiveFolder.in(context);
        shown = ShownTest.in(context);
        Composite panel = Widgets.panel(parent, 2);
        book = new Composite(panel, SWT.NONE);
        book.setLayout(pages);
        book.setLayoutData(Widgets.filling());
        Composite side = new Composite(panel, SWT.NONE);
        side.setLayout(new FillLayout());
        GridData narrow = new GridData(SWT.FILL, SWT.FILL, false, true);
        narrow.widthHint = 190;
        side.setLayoutData(narrow);
        stop = new StopPart(side);
        stop.onStop(stops::incrementAndGet);

        planning = Widgets.panel(book, 1);
        form = new TestForm(planning);
        Composite actions = Widgets.row(planning, 2);
        Widgets.button(actions, "Check the test", this::check);
        start = Widgets.button(actions, "Start the test", this::startTest);
        status = Widgets.paragraph(planning, "");
        pages.topControl = planning;
        background = new Background(panel, this::tell);

        Listener escape = event -> {
            RunningTest test = running;
            if (event.keyCode == SWT.ESC && (starting || (test != null && !test.isOver()))) {
                stop.stop();
            }
        };
        Display display = parent.getDisplay();
        // In a dialog Esc is a traversal and no key, and key bindings may swallow the key.
        display.addFilter(SWT.KeyDown, escape);
        display.addFilter(SWT.Traverse, escape);
        panel.addDisposeListener(event -> {
            stops.incrementAndGet();
            display.removeFilter(SWT.KeyDown, escape);
            display.removeFilter(SWT.Traverse, escape);
        });
    }

    @Inject
    void setServices(
            @Optional @Nullable Lab presentLab,
            @Optional @Nullable Workouts presentWorkouts,
            @Optional @Nullable Runner presentRunner,
            @Optional @Nullable Archives presentArchives) {
        lab = presentLab;
        workouts = presentWorkouts;
        runner = presentRunner;
        archives = presentArchives;
        stop.setLab(presentLab);
        Widgets.later(planning, this::refreshOffers);
    }

    @Inject
    void setActiveSelection(@Optional @Named(IServiceConstants.ACTIVE_SELECTION) @Nullable Object active) {
        Object first = active instanceof IStructuredSelection several ? several.getFirstElement() : active;
        if (first instanceof SelectedSubject subject) {
            Widgets.later(
                    planning,
                    () -> background.run(this::subjects, known -> {
                        form.offerSubjects(known);
                        form.choose(subject.id());
                    }));
        }
    }

    @PostConstruct
    void start() {
        LiveView.keepDrawing(planning, () -> {
            Lab present = lab;
            form.offerDevices(present == null ? List.of() : present.devices());
            if (checked != null && !checked.wishes().equals(form.wishes())) {
                checked = null;
                Widgets.say(status, "");
            }
            start.setEnabled(checked != null);
        });
    }

    private List<SubjectListing> subjects() throws IOException {
        return archives == null
                ? List.of()
                : folder.archive(archives).subjects().search("");
    }

    private void refreshOffers() {
        Workouts present = workouts;
        form.offerWorkouts(present == null ? List.of() : present.builtIn());
        background.run(this::subjects, form::offerSubjects);
        if (checked == null) {
            Widgets.say(status, lab == null ? "No lab is running, so no test can be started here." : "");
        }
    }

    private void tell(String fault) {
        starting = false;
        if (running == null) {
            Widgets.say(status, fault);
        } else {
            running.tell(fault);
        }
    }

    private void check() {
        checked = null;
        TestForm.Wishes wishes = form.wishes();
        background.run(
                () -> {
                    Workouts reader = Background.installed(workouts, "com.ergolink.workout");
                    RunPlan plan = wishes.plan(
                            Background.installed(lab, "com.ergolink.lab"), reader, folder.archive(archives));
                    Background.installed(runner, "com.ergolink.workout").check(plan);
                    return new Checked(
                            wishes, plan, RunWording.briefing(plan, reader.check(plan.workout(), plan.machine())));
                },
                passed -> {
                    checked = passed;
                    Widgets.say(status, passed.briefing());
                });
    }

    private void startTest() {
        Checked confirmed = checked;
        checked = null;
        if (confirmed == null || starting || !confirmed.wishes().equals(form.wishes())) {
            return;
        }
        starting = true;
        stop.forgetOutcome();
        int stopsBefore = stops.get();
        Widgets.say(status, "Starting…");
        background.run(() -> launch(inNewFolder(confirmed.plan()), stopsBefore), this::watch);
    }

    private Started launch(RunPlan plan, int stopsBefore) throws IOException {
        if (stops.get() != stopsBefore) {
            throw new RefusedException("the test was not started, since STOP was pressed");
        }
        ComingLoad coming = new ComingLoad(plan.machine());
        try {
            Run run = Background.installed(runner, "com.ergolink.workout").start(plan);
            if (stops.get() == stopsBefore) {
                run.confirmStart();
            } else {
                run.stop(StopCause.REQUESTED, "STOP was pressed");
            }
            return new Started(run, coming);
        } catch (IOException | RuntimeException fault) {
            coming.close();
            throw fault;
        }
    }

    /** The checked plan names the archive, since a recording's folder is named after the moment of its start. */
    private static RunPlan inNewFolder(RunPlan plan) {
        Path archive = plan.folder();
        String name = FOLDER_NAME.format(Instant.now());
        Path fresh = archive.resolve(name);
        for (int number = 2; Files.exists(fresh); number++) {
            fresh = archive.resolve(name + "_" + number);
        }
        return new RunPlan(
                plan.workout(),
                plan.machine(),
                fresh,
                plan.request(),
                plan.subject(),
                plan.maxHeartRate(),
                plan.pulseDevice(),
                plan.rest(),
                plan.recovery(),
                plan.examiner(),
                plan.devices(),
                plan.sharedRoom());
    }

    private void watch(Started started) {
        Run run = started.run();
        starting = false;
        Widgets.say(status, "");
        Path recording = run.plan().folder();
        Composite page = Widgets.panel(book, 1);
        running = new RunningTest(
                page,
                run,
                started.coming(),
                () -> context.get(EPartService.class).bringToTop(context.get(MPart.class)),
                reason -> background.run(
                        () -> {
                            shown.service().state(shown.open(recording), Fact.END_REASON, reason);
                            return reason;
                        },
                        stored -> shown.refresh()),
                () -> {
                    running = null;
                    turnTo(planning);
                    page.dispose();
                    form.choose("");
                    refreshOffers();
                });
        turnTo(page);
        context.get(ESelectionService.class).setSelection(SelectedRecording.of(recording));
        shown.select(SelectedRecording.of(recording));
    }

    private void turnTo(Composite page) {
        pages.topControl = page;
        book.layout();
    }

    @Focus
    void focus() {
        book.setFocus();
    }
}

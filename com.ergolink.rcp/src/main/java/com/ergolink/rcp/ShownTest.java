package com.ergolink.rcp;

import com.ergolink.api.record.Recording;
import com.ergolink.api.record.RecordingStore;
import com.ergolink.api.record.Summary;
import com.ergolink.api.results.Analysis;
import com.ergolink.api.results.ResultOptions;
import com.ergolink.api.results.Results;
import com.ergolink.api.results.TestResults;
import com.ergolink.rcp.selection.SelectedRecording;
import com.ergolink.rcp.widget.Background;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.e4.core.contexts.ContextInjectionFactory;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.core.di.annotations.Optional;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.e4.ui.services.IServiceConstants;
import org.eclipse.e4.ui.workbench.modeling.ESelectionService;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.jspecify.annotations.Nullable;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.InvalidSyntaxException;

/**
 * The recording that was last selected in a window, with its results. All parts of the window share it, so the results
 * are worked out once, and again whenever the folder or the installed analyses change, whoever changed them.
 */
final class ShownTest {
    private static final String NOTHING = "Select a recording.";
    private static final int LOOK_MILLIS = 1_000;

    /** A recording that is being written grows all the time, and is read again at every so many looks. */
    private static final int LOOKS_PER_LIVE_READING = 5;

    /** @param message what to say in place of the results, while there are none */
    record State(
            @Nullable SelectedRecording selection, @Nullable TestResults results, String message) {}

    private final Display display;
    private final List<Consumer<State>> followers = new CopyOnWriteArrayList<>();
    private final ScheduledExecutorService reader = Executors.newSingleThreadScheduledExecutor(Background::daemon);
    private volatile State state = new State(null, null, NOTHING);
    private volatile @Nullable RecordingStore store;
    private volatile @Nullable Results results;

    // These belong to the reader's thread.
    private List<?> lastRead = List.of();
    private long looks;

    @Inject
    ShownTest(Display display) {
        this.display = display;
        reader.scheduleWithFixedDelay(this::look, LOOK_MILLIS, LOOK_MILLIS, TimeUnit.MILLISECONDS);
    }

    static ShownTest in(IEclipseContext part) {
        IEclipseContext window = part.get(MWindow.class).getContext();
        if (window.getLocal(ShownTest.class) == null) {
            window.set(ShownTest.class, ContextInjectionFactory.make(ShownTest.class, window));
        }
        return window.getLocal(ShownTest.class);
    }

    @Inject
    void setServices(@Optional @Nullable RecordingStore presentStore, @Optional @Nullable Results presentResults) {
        store = presentStore;
        results = presentResults;
    }

    /** Any other selection changes nothing, or a click into an unrelated part would empty all of ours. */
    @Inject
    void setActiveSelection(@Optional @Named(IServiceConstants.ACTIVE_SELECTION) @Nullable Object active) {
        Object first = active instanceof IStructuredSelection several ? several.getFirstElement() : active;
        if (first instanceof SelectedRecording recording) {
            display.execute(() -> select(recording));
        }
    }

    void select(SelectedRecording next) {
        State before = state;
        if (next.equals(before.selection())) {
            return;
        }
        if (isOf(before, next.folder())) {
            tell(new State(next, before.results(), before.message()));
        } else {
            tell(new State(next, null, "Reading " + next.folder().getFileName() + "…"));
            reader.execute(() -> {
                lastRead = List.of();
                look();
            });
        }
    }

    private static boolean isOf(State state, Path folder) {
        SelectedRecording selection = state.selection();
        return selection != null && selection.folder().equals(folder);
    }

    /**
     * Tells a part of the state now and of each change, until its widget goes. The part selects what it shows, so that
     * the selection stays when the user clicks into it.
     */
    void follow(Control widget, ESelectionService own, Consumer<State> part) {
        Consumer<State> follower = next -> {
            own.setSelection(next.selection());
            part.accept(next);
        };
        followers.add(follower);
        widget.addDisposeListener(event -> followers.remove(follower));
        follower.accept(state);
        refresh();
    }

    private void tell(State next) {
        state = next;
        followers.forEach(follower -> follower.accept(state));
    }

    /** Looks for changes now. */
    void refresh() {
        reader.execute(this::look);
    }

    Results service() {
        return Background.installed(results, "com.ergolink.results");
    }

    Recording open(Path folder) throws IOException {
        return Background.installed(store, "com.ergolink.record").open(folder);
    }

    private void look() {
        State now = state;
        SelectedRecording selection = now.selection();
        if (selection == null || followers.isEmpty()) {
            return;
        }
        Path folder = selection.folder();
        TestResults known = now.results();
        boolean live = known != null && known.course().recording().summary().condition() == Summary.Condition.RECORDING;
        List<?> marks = List.of(folder, files(folder), analyses(), store != null, results != null);
        if (marks.equals(lastRead) && !(live && ++looks % LOOKS_PER_LIVE_READING == 0)) {
            return;
        }
        lastRead = marks;
        try {
            deliver(folder, service().of(open(folder), ResultOptions.USUAL), "");
        } catch (IOException | RuntimeException fault) {
            deliver(folder, null, Background.describe(fault));
        }
    }

    private void deliver(Path folder, @Nullable TestResults read, String message) {
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (isOf(state, folder)) {
                    tell(new State(state.selection(), read, message));
                }
            });
        }
    }

    private static List<Long> files(Path folder) {
        return Stream.of("recording.json", "entries.jsonl")
                .map(name -> folder.resolve(name).toFile())
                .flatMap(file -> Stream.of(file.length(), file.lastModified()))
                .toList();
    }

    private static Set<?> analyses() {
        try {
            BundleContext context = FrameworkUtil.getBundle(ShownTest.class).getBundleContext();
            return context == null ? Set.of() : Set.copyOf(context.getServiceReferences(Analysis.class, null));
        } catch (InvalidSyntaxException | IllegalStateException stopped) {
            return Set.of();
        }
    }

    @PreDestroy
    void close() {
        reader.shutdown();
    }
}

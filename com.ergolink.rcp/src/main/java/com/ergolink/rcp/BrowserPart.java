package com.ergolink.rcp;

import com.ergolink.api.archive.Archive;
import com.ergolink.api.archive.Archives;
import com.ergolink.api.archive.Listing;
import com.ergolink.api.archive.Page;
import com.ergolink.api.archive.Query;
import com.ergolink.api.archive.SubjectListing;
import com.ergolink.common.text.Stopwatch;
import com.ergolink.rcp.selection.SelectedRecording;
import com.ergolink.rcp.selection.SelectedSubject;
import com.ergolink.rcp.widget.Background;
import com.ergolink.rcp.widget.Widgets;
import jakarta.annotation.PostConstruct;
import jakarta.inject.Inject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.core.di.annotations.Optional;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.e4.ui.workbench.modeling.ESelectionService;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;
import org.jspecify.annotations.Nullable;

/** An e4 part: a folder's subjects with their tests. It selects a {@link SelectedSubject} or a {@link SelectedRecording}. */
public final class BrowserPart {
    private static final int MOST_SHOWN = 300;
    private static final int LOOK_MILLIS = 2_000;
    private static final DateTimeFormatter START =
            DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT).withZone(ZoneId.systemDefault());

    /** @param selects null for the row of the recordings that have no subject */
    private record Entry(
            String title, String detail, @Nullable Object selects, List<Entry> tests) {}

    private record Found(List<Entry> subjects, String summary) {}

    private final ArchiveFolder folder;
    private final ShownTest shown;
    private final ESelectionService selection;
    private final Text search;
    private final Tree tree;
    private final Label status;
    private final Background background;
    private final AtomicBoolean searchWaits = new AtomicBoolean();
    private volatile String words = "";
    private volatile @Nullable Archives archives;
    private List<Entry> listed = List.of();

    @Inject
    public BrowserPart(Composite parent, IEclipseContext context, ESelectionService selection) {
        this.selection = selection;
        folder = ArchiveFolder.in(context);
        shown = ShownTest.in(context);
        Composite panel = Widgets.panel(parent, 1);
        Composite bar = Widgets.row(panel, 3);
        search = Widgets.field(bar, "Search", "name, id, protocol or date");
        Widgets.button(bar, "Folder…", this::chooseFolder);
        tree = new Tree(panel, SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER);
        tree.setLayoutData(Widgets.filling());
        tree.setHeaderVisible(true);
        for (String title : List.of("Subject and date", "Test")) {
            TreeColumn column = new TreeColumn(tree, SWT.LEFT);
            column.setText(title);
            column.setWidth(tree.getColumnCount() == 1 ? 175 : 130);
        }
        status = Widgets.paragraph(panel, "");
        background = new Background(panel, fault -> show(new Found(List.of(), fault)));
        search.addModifyListener(event -> {
            words = search.getText();
            refresh();
        });
        tree.addListener(SWT.Selection, event -> select(event.item == null ? null : event.item.getData()));
    }

    @Inject
    void setArchives(@Optional @Nullable Archives present) {
        archives = present;
    }

    @PostConstruct
    void start() {
        refresh();
        tree.getDisplay().timerExec(LOOK_MILLIS, this::keepLooking);
    }

    private void keepLooking() {
        if (!tree.isDisposed()) {
            if (tree.isVisible()) {
                refresh();
            }
            tree.getDisplay().timerExec(LOOK_MILLIS, this::keepLooking);
        }
    }

    private void chooseFolder() {
        DirectoryDialog dialog = new DirectoryDialog(tree.getShell());
        dialog.setText("Open a recording, or a folder of recordings");
        dialog.setFilterPath(folder.path().toString());
        String answer = dialog.open();
        if (answer != null) {
            Path chosen = Path.of(answer);
            Path parent = chosen.getParent();
            boolean recording = parent != null && Files.exists(chosen.resolve("recording.json"));
            folder.change(recording ? Objects.requireNonNull(parent) : chosen);
            if (recording) {
                select(SelectedRecording.of(chosen));
            }
            refresh();
        }
    }

    private void select(@Nullable Object chosen) {
        selection.setSelection(chosen);
        if (chosen instanceof SelectedRecording recording) {
            shown.select(recording);
        }
    }

    private void refresh() {
        if (searchWaits.compareAndSet(false, true)) {
            background.run(this::find, this::show);
        }
    }

    private Found find() throws IOException {
        searchWaits.set(false);
        Archive archive = folder.archive(archives);
        String text = words;
        Page page = archive.search(Query.ALL.matching(text).page(0, MOST_SHOWN));
        Map<String, List<Entry>> tests = page.recordings().stream()
                .collect(Collectors.groupingBy(
                        test -> test.subject().id().orElse(""),
                        LinkedHashMap::new,
                        Collectors.mapping(BrowserPart::entry, Collectors.toList())));
        List<Entry> subjects = new ArrayList<>();
        for (SubjectListing subject : archive.subjects().search("")) {
            String id = subject.profile().id();
            if (tests.containsKey(id) || (text.isBlank() && subject.tests() == 0 && subjects.size() < MOST_SHOWN)) {
                subjects.add(new Entry(
                        subject.profile().name().orElse(id),
                        subject.profile().name().isPresent() ? id : "",
                        new SelectedSubject(archive.folder(), id),
                        tests.getOrDefault(id, List.of())));
            }
        }
        if (tests.containsKey("")) {
            subjects.add(new Entry("No subject", "", null, tests.getOrDefault("", List.of())));
        }
        String count = page.total() > MOST_SHOWN
                ? "The newest " + MOST_SHOWN + " of " + page.total() + " recordings"
                : page.total() + (page.total() == 1 ? " recording" : " recordings");
        return new Found(subjects, count + " in the folder " + archive.folder().getFileName());
    }

    private static Entry entry(Listing test) {
        String state =
                switch (test.condition()) {
                    case FINISHED -> Stopwatch.show(test.duration());
                    case RECORDING -> "running";
                    default -> test.condition().name().toLowerCase(Locale.ROOT);
                };
        return new Entry(
                START.format(test.start()),
                test.workout().orElse(test.name()) + ", " + state,
                SelectedRecording.of(test.folder()),
                List.of());
    }

    /** What the user has selected or folded stays so. */
    private void show(Found found) {
        Widgets.say(status, found.summary());
        status.setToolTipText(Widgets.literal(folder.path().toString()));
        if (found.subjects().equals(listed)) {
            return;
        }
        listed = found.subjects();
        List<Object> selected =
                Stream.of(tree.getSelection()).map(TreeItem::getData).toList();
        List<Object> folded = Stream.of(tree.getItems())
                .filter(item -> item.getItemCount() > 0 && !item.getExpanded())
                .map(TreeItem::getData)
                .toList();
        tree.setRedraw(false);
        tree.removeAll();
        for (Entry subject : listed) {
            TreeItem item = fill(new TreeItem(tree, SWT.NONE), subject, selected);
            subject.tests().forEach(test -> fill(new TreeItem(item, SWT.NONE), test, selected));
            item.setExpanded(!folded.contains(subject.selects()));
        }
        tree.setRedraw(true);
    }

    private TreeItem fill(TreeItem item, Entry entry, List<Object> selected) {
        item.setText(new String[] {entry.title(), entry.detail()});
        item.setData(entry.selects());
        if (selected.contains(entry.selects())) {
            tree.setSelection(item);
        }
        return item;
    }

    @Focus
    void focus() {
        tree.setFocus();
    }
}

package com.ergolink.rcp;

import com.ergolink.api.record.Recording;
import com.ergolink.api.record.Summary;
import com.ergolink.api.results.EntryField;
import com.ergolink.api.results.StageKey;
import com.ergolink.api.results.StageRow;
import com.ergolink.api.results.TestResults;
import com.ergolink.common.text.Stopwatch;
import com.ergolink.rcp.selection.SelectedRecording;
import com.ergolink.rcp.widget.Background;
import com.ergolink.rcp.widget.Widgets;
import jakarta.inject.Inject;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.e4.ui.workbench.modeling.ESelectionService;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** An e4 part: the selected test's stages. Values are entered for the row that is selected, or for any that is typed. */
public final class StageTablePart {
    private static final List<String> COLUMNS =
            List.of("Stage", "Time", "Load", "Pulse", "Lactate", "RPE", "Blood pressure", "Note");

    private final ShownTest shown;
    private final Table table;
    private final Text stage;
    private final Map<EntryField, Text> fields = new LinkedHashMap<>();
    private final Button leftOut;
    private final Label status;
    private final Label fault;
    private final Background background;
    private @Nullable TestResults listed;

    /** What the fields were filled with. Only what differs is entered, so as not to undo what another has entered. */
    private Map<EntryField, String> filled = Map.of();

    private boolean filledLeftOut;

    @Inject
    public StageTablePart(Composite parent, IEclipseContext context, ESelectionService selection) {
        shown = ShownTest.in(context);
        Composite panel = Widgets.panel(parent, 1);
        status = Widgets.paragraph(panel, "");
        table = new Table(panel, SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER);
        table.setLayoutData(Widgets.filling());
        table.setHeaderVisible(true);
        COLUMNS.forEach(title -> new TableColumn(table, SWT.LEFT).setText(title));
        Composite form = Widgets.row(panel, 6);
        stage = Widgets.field(form, "Stage", "recovery+3:00");
        fields.put(EntryField.LACTATE, Widgets.field(form, "Lactate", "mmol/l"));
        fields.put(EntryField.HEART_RATE, Widgets.field(form, "Pulse", "by hand"));
        fields.put(EntryField.RPE, Widgets.field(form, "RPE", ""));
        fields.put(EntryField.BP, Widgets.field(form, "Pressure", "mmHg"));
        fields.put(EntryField.NOTE, Widgets.field(form, "Note", ""));
        Composite actions = Widgets.row(panel, 3);
        leftOut = Widgets.checkbox(actions, "Leave out of the curve");
        Widgets.button(actions, "Enter", this::enter);
        fault = Widgets.paragraph(actions, "");
        background = new Background(panel, text -> Widgets.say(fault, text));
        fields.values().forEach(field -> field.addListener(SWT.DefaultSelection, event -> enter()));
        stage.addModifyListener(event -> fill());
        table.addListener(SWT.Selection, event -> {
            TestResults results = listed;
            if (results != null && event.item != null && event.item.getData() instanceof StageKey key) {
                stage.setText(key.toString());
                shown.select(new SelectedRecording(folder(results), Optional.of(key)));
            }
        });
        shown.follow(panel, selection, this::show);
    }

    private static Path folder(TestResults results) {
        return results.course().recording().summary().folder();
    }

    private void show(ShownTest.State state) {
        TestResults results = state.results();
        Widgets.say(status, results == null ? state.message() : totals(results));
        if (!Objects.equals(results, listed)) {
            listed = results;
            List<StageRow> rows = results == null ? List.of() : results.stages();
            table.setItemCount(rows.size());
            for (int i = 0; i < rows.size(); i++) {
                table.getItem(i).setText(cells(rows.get(i)));
                table.getItem(i).setData(rows.get(i).key());
            }
            Stream.of(table.getColumns()).forEach(TableColumn::pack);
        }
        if (results == null) {
            // What was typed for one person's test must not be entered for the next.
            stage.setText("");
            fill();
        }
        SelectedRecording selection = state.selection();
        table.deselectAll();
        Stream.of(table.getItems())
                .filter(item -> selection != null && selection.stage().equals(Optional.of(item.getData())))
                .forEach(item -> table.select(table.indexOf(item)));
    }

    private static String totals(TestResults results) {
        Summary summary = results.course().recording().summary();
        List<String> parts = new ArrayList<>();
        summary.setup().subject().id().ifPresent(parts::add);
        parts.add("exercise time " + Stopwatch.show(results.total().seconds()));
        results.peakHeartRate().ifPresent(peak -> parts.add("peak pulse " + Math.round(peak)));
        return Stream.concat(Stream.of(String.join(", ", parts)), results.notes().stream())
                .collect(Collectors.joining("\n"));
    }

    private static String[] cells(StageRow row) {
        return new String[] {
            row.key().toString(),
            row.duration() > 0 ? Stopwatch.show(row.duration()) : "",
            row.load().toString(),
            row.heartRate().isPresent()
                    ? String.valueOf(Math.round(row.heartRate().getAsDouble()))
                    : "",
            row.entered(EntryField.LACTATE)
                            .map(value -> value.contains(".") ? value : value + ".0")
                            .orElse("")
                    + (row.leftOut() ? " (left out)" : ""),
            row.entered(EntryField.RPE).orElse(""),
            row.entered(EntryField.BP).orElse(""),
            row.entered(EntryField.NOTE).orElse("")
        };
    }

    /** Shows what stands for the row that the stage's field names. */
    private void fill() {
        TestResults results = listed;
        Optional<StageRow> row = (results == null ? List.<StageRow>of() : results.stages())
                .stream()
                        .filter(one -> one.key()
                                .toString()
                                .equalsIgnoreCase(stage.getText().strip()))
                        .findAny();
        fields.forEach((field, text) ->
                text.setText(row.flatMap(one -> one.entered(field)).orElse("")));
        filled = typed();
        filledLeftOut = row.filter(StageRow::leftOut).isPresent();
        leftOut.setSelection(filledLeftOut);
        Widgets.say(fault, "");
    }

    private Map<EntryField, String> typed() {
        Map<EntryField, String> typed = new LinkedHashMap<>();
        fields.forEach((field, text) -> typed.put(field, text.getText()));
        return typed;
    }

    private void enter() {
        TestResults results = listed;
        if (results == null) {
            return;
        }
        String row = stage.getText();
        Map<EntryField, String> typed = typed();
        Map<EntryField, String> changed = new LinkedHashMap<>(typed);
        changed.entrySet().removeAll(filled.entrySet());
        boolean leave = leftOut.getSelection();
        boolean leaveChanged = leave != filledLeftOut;
        background.run(
                () -> {
                    StageKey key = StageKey.parse(row);
                    Recording recording = shown.open(folder(results));
                    if (!changed.isEmpty()) {
                        shown.service().enter(recording, key, changed);
                    }
                    if (leaveChanged) {
                        shown.service().leaveOut(recording, key, leave);
                    }
                    return key;
                },
                key -> {
                    if (stage.getText().equals(row)) {
                        filled = typed;
                        filledLeftOut = leave;
                    }
                    Widgets.say(
                            fault, "Saved for " + (key.part() == StageKey.Part.EXERCISE ? "stage " : "") + key + ".");
                    shown.refresh();
                });
    }

    @Focus
    void focus() {
        table.setFocus();
    }
}

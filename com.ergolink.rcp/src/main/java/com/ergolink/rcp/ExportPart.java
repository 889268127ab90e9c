package com.ergolink.rcp;

import com.ergolink.api.Language;
import com.ergolink.api.record.Export;
import com.ergolink.api.record.Exports;
import com.ergolink.api.record.Format;
import com.ergolink.rcp.selection.SelectedRecording;
import com.ergolink.rcp.widget.Background;
import com.ergolink.rcp.widget.Widgets;
import jakarta.annotation.PostConstruct;
import jakarta.inject.Inject;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.core.di.annotations.Optional;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.e4.ui.workbench.modeling.ESelectionService;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.MessageBox;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** An e4 part: writes the selected recording as a report, or in any other format that is installed. */
public final class ExportPart {
    private static final Map<String, Language> LANGUAGES =
            Map.of("English", Language.ENGLISH, "German", Language.GERMAN);

    private final ShownTest shown;
    private final Combo format;
    private final Combo language;
    private final Button germanExcel;
    private final Text file;
    private final Button export;
    private final Label status;
    private final Background background;
    private volatile @Nullable Exports exports;
    private @Nullable Path recording;

    @Inject
    public ExportPart(Composite parent, IEclipseContext context, ESelectionService selection) {
        shown = ShownTest.in(context);
        Composite panel = Widgets.panel(parent, 1);
        Composite options = Widgets.row(panel, 4);
        format = Widgets.combo(options, "Format", SWT.READ_ONLY);
        language = Widgets.combo(options, "Language", SWT.READ_ONLY);
        language.setItems("as the lab has set", "English", "German");
        language.select(0);
        germanExcel = Widgets.checkbox(panel, "CSV for a German Excel");
        Composite target = Widgets.row(panel, 4);
        file = Widgets.field(target, "File", "");
        Widgets.button(target, "Browse…", this::browse);
        export = Widgets.button(target, "Export", this::export);
        status = Widgets.paragraph(panel, "");
        background = new Background(panel, fault -> Widgets.say(status, fault));
        format.addListener(
                SWT.Selection,
                event -> file.setText(
                        file.getText().replaceFirst("(\\.\\w+)?$", Matcher.quoteReplacement("." + format.getText()))));
        shown.follow(panel, selection, this::show);
    }

    @Inject
    void setExports(@Optional @Nullable Exports present) {
        exports = present;
    }

    @PostConstruct
    void start() {
        LiveView.keepDrawing(format, () -> {
            Exports present = exports;
            Widgets.offer(
                    format,
                    present == null ? List.of() : List.copyOf(present.formats().keySet()));
            if (format.getText().isEmpty()) {
                format.setText(Format.HTML.word());
            }
        });
    }

    private void show(ShownTest.State state) {
        SelectedRecording selection = state.selection();
        export.setEnabled(selection != null);
        if (selection == null) {
            Widgets.say(status, state.message());
        } else if (!selection.folder().equals(recording)) {
            recording = selection.folder();
            // Within the recording's folder, it is deleted together with its subject.
            String name = recording.getFileName() + "."
                    + (format.getText().isEmpty() ? Format.HTML.word() : format.getText());
            file.setText(recording.resolve(name).toString());
            Widgets.say(status, "");
        }
    }

    private void browse() {
        FileDialog dialog = new FileDialog(file.getShell(), SWT.SAVE);
        File proposed = new File(file.getText());
        dialog.setFilterPath(proposed.getParent());
        dialog.setFileName(proposed.getName());
        String chosen = dialog.open();
        if (chosen != null) {
            file.setText(chosen);
        }
    }

    private void export() {
        Path folder = recording;
        String name = file.getText().strip();
        if (folder == null || (new File(name).isFile() && !mayReplace(name))) {
            return;
        }
        Export plain = Export.named(format.getText());
        Language chosen = LANGUAGES.get(language.getText());
        Export worded = chosen == null ? plain : plain.inLanguage(chosen);
        Export wanted = germanExcel.getSelection() ? worded.forGermanExcel() : worded;
        Widgets.say(status, "Writing…");
        background.run(
                () -> {
                    Path target = Path.of(name).toAbsolutePath();
                    shown.open(folder).export(wanted, target);
                    return target;
                },
                written -> Widgets.say(status, "Written: " + written));
    }

    private boolean mayReplace(String name) {
        MessageBox question = new MessageBox(file.getShell(), SWT.ICON_QUESTION | SWT.YES | SWT.NO);
        question.setMessage(name + " exists. Replace it?");
        return question.open() == SWT.YES;
    }

    @Focus
    void focus() {
        format.setFocus();
    }
}

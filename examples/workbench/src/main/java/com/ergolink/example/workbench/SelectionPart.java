package com.ergolink.example.workbench;

import com.ergolink.rcp.selection.SelectedRecording;
import com.ergolink.rcp.selection.SelectedSubject;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import org.eclipse.e4.core.di.annotations.Optional;
import org.eclipse.e4.ui.services.IServiceConstants;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** A host's own part, which follows what is selected in Ergolink's. */
public final class SelectionPart {
    private final Text text;

    @Inject
    public SelectionPart(Composite parent) {
        text = new Text(parent, SWT.READ_ONLY | SWT.WRAP);
    }

    @Inject
    void follow(@Optional @Named(IServiceConstants.ACTIVE_SELECTION) @Nullable Object selection) {
        if (text.isDisposed()) {
            return;
        }
        if (selection instanceof SelectedRecording recording) {
            text.setText("Selected: " + recording.folder().getFileName()
                    + recording.stage().map(stage -> ", stage " + stage).orElse(""));
        } else if (selection instanceof SelectedSubject subject) {
            text.setText("Selected: subject " + subject.id());
        }
    }
}

package com.ergolink.rcp;

import com.ergolink.api.Lab;
import com.ergolink.api.StopOutcome;
import com.ergolink.rcp.widget.Widgets;
import jakarta.inject.Inject;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.e4.core.di.annotations.Optional;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.jspecify.annotations.Nullable;

/** An e4 part: a button that stops every machine, and what each one answered. */
public final class StopPart {
    private final Button button;
    private final Text outcome;
    private volatile @Nullable Lab lab;
    private Runnable beforeStop = () -> {};

    @Inject
    public StopPart(Composite parent) {
        Display display = parent.getDisplay();
        Composite panel = new Composite(parent, SWT.NONE);
        panel.setLayout(new GridLayout());
        button = new Button(panel, SWT.PUSH);
        button.setText("STOP");
        button.setBackground(new Color(0xC6, 0x28, 0x28));
        button.setForeground(new Color(0xFF, 0xFF, 0xFF));
        Font large =
                new Font(display, new FontData(button.getFont().getFontData()[0].getName(), 28, SWT.BOLD));
        button.setFont(large);
        button.addDisposeListener(event -> large.dispose());
        GridData tall = new GridData(SWT.FILL, SWT.TOP, true, false);
        tall.heightHint = 110;
        button.setLayoutData(tall);
        button.addListener(SWT.Selection, event -> stop());
        outcome = new Text(panel, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY);
        outcome.setLayoutData(new GridData(SWT.FILL, SWT.FILL, true, true));
    }

    @Inject
    void setLab(@Optional @Nullable Lab present) {
        lab = present;
    }

    /** Has a task run at each stop, before the machines are told. */
    void onStop(Runnable task) {
        beforeStop = task;
    }

    /** Once a machine is started again, what it answered to the last stop is no longer true. */
    void forgetOutcome() {
        outcome.setText("");
    }

    void stop() {
        beforeStop.run();
        Lab present = lab;
        if (present == null) {
            outcome.setText("NOT stopped: Ergolink is not running. Use the machine's own stop key.");
            return;
        }
        outcome.setText("Stopping…");
        present.stopAll("STOP was pressed").thenAccept(this::tell);
    }

    private void tell(List<StopOutcome> stops) {
        String text = stops.isEmpty()
                ? "There is no machine to stop."
                : stops.stream()
                        .map(stop -> stop.device()
                                + stop.doubt()
                                        .map(why -> ": NOT confirmed: " + why)
                                        .orElse(": stop confirmed"))
                        .collect(Collectors.joining("\n"));
        Widgets.later(outcome, () -> outcome.setText(text));
    }

    @Focus
    void focus() {
        button.setFocus();
    }
}

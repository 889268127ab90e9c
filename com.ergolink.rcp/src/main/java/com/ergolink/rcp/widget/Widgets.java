package com.ergolink.rcp.widget;

import java.util.List;
import org.eclipse.swt.SWT;
import org.eclipse.swt.SWTException;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.FontData;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Short ways to make widgets. Texts from users and devices are shown as they are. */
public final class Widgets {
    private Widgets() {}

    /** A grid that fills its parent. */
    public static Composite panel(Composite parent, int columns) {
        Composite panel = new Composite(parent, SWT.NONE);
        panel.setLayout(new GridLayout(columns, false));
        if (parent.getLayout() instanceof GridLayout) {
            panel.setLayoutData(filling());
        }
        return panel;
    }

    /** A grid without margins, as wide as its parent and no higher than it must be. */
    public static Composite row(Composite parent, int columns) {
        Composite row = new Composite(parent, SWT.NONE);
        GridLayout layout = new GridLayout(columns, false);
        layout.marginWidth = 0;
        layout.marginHeight = 0;
        row.setLayout(layout);
        row.setLayoutData(wide());
        return row;
    }

    public static GridData filling() {
        return new GridData(SWT.FILL, SWT.FILL, true, true);
    }

    /** It takes the width that is left, and does not ask for more when its text grows. */
    public static GridData wide() {
        GridData data = new GridData(SWT.FILL, SWT.CENTER, true, false);
        data.widthHint = 80;
        return data;
    }

    public static Label label(Composite parent, String text) {
        Label label = new Label(parent, SWT.NONE);
        label.setText(literal(text));
        return label;
    }

    /** A label that wraps, for {@link #say}. */
    public static Label paragraph(Composite parent, String text) {
        Label label = new Label(parent, SWT.WRAP);
        label.setLayoutData(wide());
        label.setText(literal(text));
        return label;
    }

    /** Sets a label's text, and makes room for it. */
    public static void say(Label label, String text) {
        if (!label.getText().equals(literal(text))) {
            label.setText(literal(text));
            label.requestLayout();
        }
    }

    /** SWT takes an ampersand for the mark of a mnemonic. */
    public static String literal(String text) {
        return text.replace("&", "&&");
    }

    public static Button button(Composite parent, String text, Runnable action) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(text);
        button.addListener(SWT.Selection, event -> action.run());
        return button;
    }

    public static Button checkbox(Composite parent, String text) {
        Button box = new Button(parent, SWT.CHECK);
        box.setText(text);
        return box;
    }

    /** A field after its label. */
    public static Text field(Composite parent, String label, String hint) {
        label(parent, label);
        Text text = new Text(parent, SWT.SINGLE | SWT.BORDER);
        text.setMessage(hint);
        text.setLayoutData(wide());
        return text;
    }

    /** A list after its label. */
    public static Combo combo(Composite parent, String label, int style) {
        label(parent, label);
        Combo combo = new Combo(parent, style);
        combo.setLayoutData(wide());
        return combo;
    }

    /** Changes what a list offers. What was chosen or typed stays, and nothing else is ever chosen in its place. */
    public static void offer(Combo combo, List<String> items) {
        if (!List.of(combo.getItems()).equals(items)) {
            String chosen = combo.getText();
            combo.setItems(items.toArray(String[]::new));
            combo.setText(chosen);
        }
    }

    /** Sets a control's font to bold, at so many times its size. */
    public static <T extends Control> T bold(T control, double scale) {
        FontData usual = control.getFont().getFontData()[0];
        Font font =
                new Font(control.getDisplay(), usual.getName(), (int) Math.round(usual.getHeight() * scale), SWT.BOLD);
        control.setFont(font);
        control.addDisposeListener(event -> font.dispose());
        return control;
    }

    /** Runs a task on the widget's thread, unless the widget is gone by then. Any thread may call it. */
    public static void later(Control widget, Runnable task) {
        try {
            widget.getDisplay().asyncExec(() -> {
                if (!widget.isDisposed()) {
                    task.run();
                }
            });
        } catch (SWTException closed) {
            // Nobody is left to show it to.
        }
    }
}

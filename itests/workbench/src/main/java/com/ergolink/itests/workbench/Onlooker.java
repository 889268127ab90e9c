package com.ergolink.itests.workbench;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.swt.widgets.Widget;
import org.jspecify.annotations.Nullable;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/**
 * The test's eyes and hands inside the application. For each line on stdin it acts as a person could, on what is visible
 * and enabled, and prints whether it did and what the window says: {@code look}, {@code press BUTTON}, {@code tab TITLE},
 * {@code pick ROW}, {@code type LABEL=TEXT}, {@code escape} or {@code close}.
 */
@Component(
        service = {},
        immediate = true)
public final class Onlooker {
    @Activate
    public Onlooker() {
        Thread thread = new Thread(Onlooker::obey, "onlooker");
        thread.setDaemon(true);
        thread.start();
    }

    private static void obey() {
        new BufferedReader(new InputStreamReader(System.in, StandardCharsets.UTF_8))
                .lines()
                .forEach(line -> System.out.println("seen: " + answer(line)));
    }

    private static String answer(String line) {
        try {
            return Thread.getAllStackTraces().keySet().stream()
                    .map(Display::findDisplay)
                    .filter(Objects::nonNull)
                    .findFirst()
                    .map(display -> display.syncCall(() -> act(display, line)))
                    .orElse("");
        } catch (RuntimeException fault) {
            // A display can be found before it is ready. The test asks again, and shows this if it gives up.
            return fault.toString();
        }
    }

    private static String act(Display display, String line) {
        List<Control> widgets = Arrays.stream(display.getShells())
                .flatMap(Onlooker::within)
                .filter(Control::isVisible)
                .toList();
        String seen = widgets.stream()
                .flatMap(Onlooker::texts)
                .collect(Collectors.joining(" | "))
                .replace('\n', ' ');
        String[] words = (line + " ").split(" ", 2);
        boolean done =
                widgets.stream().anyMatch(widget -> widget.isEnabled() && act(widget, words[0], words[1].strip()));
        return (done ? "done | " : "") + seen;
    }

    private static boolean act(Control widget, String verb, String what) {
        if (widget instanceof Button button && verb.equals("press") && what.equals(button.getText())) {
            return choose(button, null);
        }
        if (widget instanceof CTabFolder tabs && verb.equals("tab")) {
            return Stream.of(tabs.getItems())
                    .filter(tab -> tab.getText().equals(what))
                    .anyMatch(tab -> {
                        tabs.setSelection(tab);
                        return choose(tabs, tab);
                    });
        }
        if (widget instanceof Tree tree && verb.equals("pick")) {
            return rows(tree).filter(row -> text(row).startsWith(what)).anyMatch(row -> {
                tree.setSelection(row);
                return choose(tree, row);
            });
        }
        if (widget instanceof Table table && verb.equals("pick")) {
            return Stream.of(table.getItems())
                    .filter(row -> text(row).startsWith(what))
                    .anyMatch(row -> {
                        table.setSelection(row);
                        return choose(table, row);
                    });
        }
        if (widget instanceof Label label && verb.equals("type") && what.startsWith(label.getText() + "=")) {
            List<Control> siblings = List.of(label.getParent().getChildren());
            return type(siblings.get(siblings.indexOf(label) + 1), what.substring(what.indexOf('=') + 1));
        }
        return widget instanceof Shell shell && act(shell, verb);
    }

    private static boolean act(Shell shell, String verb) {
        switch (verb) {
            case "look" -> {}
            case "close" -> shell.getDisplay().timerExec(100, shell::close);
            case "escape" -> {
                Event key = new Event();
                key.keyCode = SWT.ESC;
                shell.notifyListeners(SWT.KeyDown, key);
            }
            default -> {
                return false;
            }
        }
        return true;
    }

    /** A click first activates all that is around the widget, which is how a part becomes the active one. */
    private static boolean choose(Control widget, @Nullable Widget item) {
        for (Control around = widget;
                around.getParent() != null && !(widget instanceof CTabFolder);
                around = around.getParent()) {
            around.notifyListeners(SWT.Activate, new Event());
        }
        Event event = new Event();
        event.item = item;
        widget.notifyListeners(SWT.Selection, event);
        return true;
    }

    private static boolean type(Control field, String text) {
        if (field instanceof Combo combo && combo.isEnabled()) {
            combo.setText(text);
            return combo.getText().equals(text) && choose(combo, null);
        }
        if (field instanceof Text line) {
            line.setText(text);
            return true;
        }
        return false;
    }

    private static Stream<Control> within(Control widget) {
        return Stream.concat(
                Stream.of(widget),
                widget instanceof Composite parent
                        ? Arrays.stream(parent.getChildren()).flatMap(Onlooker::within)
                        : Stream.empty());
    }

    private static Stream<TreeItem> rows(Tree tree) {
        return Stream.of(tree.getItems()).flatMap(item -> Stream.concat(Stream.of(item), Stream.of(item.getItems())));
    }

    private static String text(TreeItem row) {
        return IntStream.range(0, row.getParent().getColumnCount())
                .mapToObj(row::getText)
                .collect(Collectors.joining("; "));
    }

    private static String text(TableItem row) {
        return IntStream.range(0, row.getParent().getColumnCount())
                .mapToObj(row::getText)
                .collect(Collectors.joining("; "));
    }

    private static Stream<String> texts(Control widget) {
        if (widget instanceof Tree tree) {
            return rows(tree).map(Onlooker::text);
        }
        if (widget instanceof Table table) {
            return Stream.of(table.getItems()).map(Onlooker::text);
        }
        if (widget instanceof Shell shell) {
            return Stream.of(shell.getText());
        }
        if (widget instanceof Label label) {
            return Stream.of(label.getText());
        }
        return widget instanceof Text text ? Stream.of(text.getText()) : Stream.empty();
    }
}

package com.ergolink.itests.workbench;

import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;

/**
 * The test's eyes and hands inside the application. For each line on stdin it acts, and prints what the window says:
 * {@code look}, {@code press LABEL}, {@code shoot FILE} or {@code close}.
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
                .forEach(line -> {
                    Optional<Display> display = Thread.getAllStackTraces().keySet().stream()
                            .map(Display::findDisplay)
                            .filter(Objects::nonNull)
                            .findFirst();
                    System.out.println("seen: "
                            + display.map(found -> found.syncCall(() -> act(found, line)))
                                    .orElse(""));
                });
    }

    private static String act(Display display, String line) {
        List<Control> widgets =
                Arrays.stream(display.getShells()).flatMap(Onlooker::within).toList();
        String seen = widgets.stream()
                .flatMap(Onlooker::texts)
                .collect(Collectors.joining(" | "))
                .replace('\n', ' ');
        for (Control widget : widgets) {
            if (widget instanceof Button button && line.equals("press " + button.getText())) {
                button.notifyListeners(SWT.Selection, new Event());
            } else if (widget instanceof Shell shell && shell.isVisible() && line.startsWith("shoot ")) {
                shoot(shell, line.substring("shoot ".length()));
            } else if (widget instanceof Shell shell && shell.isVisible() && line.equals("close")) {
                display.timerExec(100, shell::close);
            }
        }
        return seen;
    }

    private static Stream<Control> within(Control widget) {
        return Stream.concat(
                Stream.of(widget),
                widget instanceof Composite parent
                        ? Arrays.stream(parent.getChildren()).flatMap(Onlooker::within)
                        : Stream.empty());
    }

    private static Stream<String> texts(Control widget) {
        if (widget instanceof Tree tree) {
            return Arrays.stream(tree.getItems())
                    .flatMap(item -> Stream.concat(Stream.of(item), Arrays.stream(item.getItems())))
                    .map(item -> IntStream.range(0, tree.getColumnCount())
                            .mapToObj(item::getText)
                            .collect(Collectors.joining("; ")));
        }
        return widget instanceof Text text ? Stream.of(text.getText()) : Stream.empty();
    }

    private static void shoot(Shell shell, String file) {
        Display display = shell.getDisplay();
        Image image = new Image(display, shell.getClientArea().width, shell.getClientArea().height);
        GC screen = new GC(display);
        screen.copyArea(image, shell.getLocation().x, shell.getLocation().y);
        ImageLoader png = new ImageLoader();
        png.data = new ImageData[] {image.getImageData()};
        png.save(file, SWT.IMAGE_PNG);
        screen.dispose();
        image.dispose();
    }
}

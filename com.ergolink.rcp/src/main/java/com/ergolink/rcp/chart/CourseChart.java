package com.ergolink.rcp.chart;

import com.ergolink.api.results.Colour;
import com.ergolink.api.results.RecordedStep;
import com.ergolink.api.results.StageKey;
import com.ergolink.common.text.Decimals;
import com.ergolink.common.text.Stopwatch;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;

/** Draws traces over time, one strip each, on the stages. The wheel, a drag, and the keys +, - and arrows zoom and move. */
public final class CourseChart {
    private static final int AXIS_WIDTH = 52;
    private static final int SHORTEST_DRAG = 6;
    private static final double ZOOM_STEP = 1.5;

    private final Canvas canvas;
    private final Consumer<String> inView;
    private SampledCourse course = new SampledCourse(1, 1, List.of(), List.of(), List.of());
    private List<SampledCourse.Trace> shown = List.of();
    private Optional<StageKey> selected = Optional.empty();
    private Zoom zoom = Zoom.out(1);
    private OptionalInt dragStart = OptionalInt.empty();
    private OptionalInt pointer = OptionalInt.empty();

    /** It tells {@code inView} in words which time is in view. */
    public CourseChart(Composite parent, Consumer<String> inView) {
        this.inView = inView;
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
        canvas.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
        canvas.addPaintListener(event -> paint(new Pen(event.gc, canvas)));
        canvas.addListener(
                SWT.MouseWheel, event -> view(zoom.by(Math.pow(ZOOM_STEP, Math.signum(event.count)), share(event.x))));
        canvas.addListener(SWT.MouseDoubleClick, event -> showAll());
        canvas.addListener(
                SWT.MouseDown, event -> dragStart = event.button == 1 ? OptionalInt.of(event.x) : OptionalInt.empty());
        canvas.addListener(SWT.MouseUp, this::endDrag);
        canvas.addListener(SWT.MouseMove, event -> point(OptionalInt.of(event.x)));
        canvas.addListener(SWT.MouseExit, event -> point(OptionalInt.empty()));
        canvas.addListener(SWT.KeyDown, this::press);
        // A canvas that listens to keys would keep the Tab key.
        canvas.addListener(SWT.Traverse, event -> event.doit |= event.keyCode == SWT.TAB);
    }

    public Control control() {
        return canvas;
    }

    /** Keep the zoom for the recording that was shown before, which may be longer by now. */
    public void show(SampledCourse next, List<SampledCourse.Trace> traces, boolean keepZoom) {
        course = next;
        shown = traces;
        Zoom out = Zoom.out(next.seconds());
        view(keepZoom && !zoom.isOut() ? out.onto(zoom.from(), zoom.to()) : out);
    }

    public void highlight(Optional<StageKey> stage) {
        selected = stage;
        canvas.redraw();
    }

    public void zoomIn() {
        view(zoom.by(2, 0.5));
    }

    public void zoomOut() {
        view(zoom.by(0.5, 0.5));
    }

    public void showAll() {
        view(Zoom.out(course.seconds()));
    }

    private void view(Zoom next) {
        zoom = next;
        inView.accept(shown.isEmpty() ? "" : Stopwatch.show(zoom.from()) + " to " + Stopwatch.show(zoom.to()));
        canvas.redraw();
    }

    private void press(Event key) {
        if (key.character == '+') {
            zoomIn();
        } else if (key.character == '-') {
            zoomOut();
        } else if (key.keyCode == SWT.ARROW_LEFT || key.keyCode == SWT.ARROW_RIGHT) {
            view(zoom.moved(key.keyCode == SWT.ARROW_LEFT ? -0.25 : 0.25));
        }
    }

    private void point(OptionalInt x) {
        pointer = x;
        canvas.redraw();
    }

    private void endDrag(Event mouse) {
        int start = dragStart.orElse(mouse.x);
        dragStart = OptionalInt.empty();
        if (Math.abs(mouse.x - start) >= SHORTEST_DRAG) {
            view(zoom.onto(zoom.at(share(Math.min(start, mouse.x))), zoom.at(share(Math.max(start, mouse.x)))));
        }
    }

    private int width() {
        return Math.max(1, canvas.getClientArea().width - AXIS_WIDTH - 4 * Pen.GAP);
    }

    private double share(int x) {
        return Math.max(0, Math.min(1, (x - AXIS_WIDTH) / (double) width()));
    }

    private void paint(Pen pen) {
        int line = pen.lineHeight();
        Rectangle area = new Rectangle(AXIS_WIDTH, 2, width(), canvas.getClientArea().height - line - 2 * Pen.GAP);
        if (shown.isEmpty() || area.height < 2 * line) {
            return;
        }
        pen.graphics().setAntialias(SWT.ON);
        AxisRange time = AxisRange.ofTime(zoom.from(), zoom.to(), area.width / 70);
        stages(pen, time, area);
        pen.horizontalAxis(time, area, Stopwatch::show);
        int each = (area.height - line) / shown.size();
        for (int i = 0; i < shown.size(); i++) {
            int top = area.y + line + i * each + line + Pen.GAP;
            strip(pen, shown.get(i), new Rectangle(area.x, top, area.width, Math.max(4, each - line - Pen.GAP)));
        }
        pointer.ifPresent(x -> {
            pen.faintLine(x, area.y, x, area.y + area.height);
            dragStart.ifPresent(start -> pen.tint(
                    Colour.LOAD, 50, new Rectangle(Math.min(start, x), area.y, Math.abs(x - start), area.height)));
        });
    }

    private void stages(Pen pen, AxisRange time, Rectangle area) {
        for (RecordedStep step : course.steps()) {
            Rectangle covered = span(step.from(), step.to(), time, area);
            if (step.pause() || step.stage() == 0 || covered.isEmpty()) {
                continue;
            }
            boolean chosen = selected.equals(Optional.of(StageKey.stage(step.stage())));
            pen.tint(chosen ? Colour.ZONE_3 : Colour.OTHER, chosen ? 60 : step.stage() % 2 == 1 ? 24 : 12, covered);
            pen.use(Colour.OTHER);
            Stream.of("Stage " + step.stage(), String.valueOf(step.stage()))
                    .filter(label -> pen.width(label) < covered.width)
                    .findFirst()
                    .ifPresent(label -> pen.text(label, covered.x + covered.width / 2, area.y, 0.5));
        }
        course.pauses().forEach(pause -> pen.tint(Colour.ZONE_4, 50, span(pause.from(), pause.to(), time, area)));
    }

    private static Rectangle span(long fromMicros, long toMicros, AxisRange time, Rectangle area) {
        int left = time.x(fromMicros / 1e6, area);
        return area.intersection(new Rectangle(left, area.y, time.x(toMicros / 1e6, area) - left, area.height));
    }

    /** Each column of pixels spans its lowest and highest value, so that no peak is lost. A gap in the data stays empty. */
    private void strip(Pen pen, SampledCourse.Trace trace, Rectangle plot) {
        AxisRange values = AxisRange.around(
                IntStream.rangeClosed(index(0), index(1)).mapToDouble(trace::at), plot.height / (2 * pen.lineHeight()));
        pen.verticalAxis(values, plot, trace.colour(), true);
        pen.text(trace.title() + reading(trace), plot.x + Pen.GAP, plot.y - pen.lineHeight() - 1, 0);
        pen.graphics().setLineWidth(2);
        IntStream.Builder corners = IntStream.builder();
        for (int column = 0; column < plot.width; column++) {
            int first = index(column / (double) plot.width);
            DoubleSummaryStatistics seen = IntStream.range(
                            first, Math.max(first + 1, index((column + 1.0) / plot.width)))
                    .mapToDouble(trace::at)
                    .filter(Double::isFinite)
                    .summaryStatistics();
            if (seen.getCount() == 0) {
                pen.graphics().drawPolyline(corners.build().toArray());
                corners = IntStream.builder();
            } else {
                corners.add(plot.x + column).add(values.y(seen.getMin(), plot));
                corners.add(plot.x + column).add(values.y(seen.getMax(), plot));
            }
        }
        pen.graphics().drawPolyline(corners.build().toArray());
    }

    private String reading(SampledCourse.Trace trace) {
        if (pointer.isEmpty()) {
            return "";
        }
        double share = share(pointer.getAsInt());
        double value = trace.at(index(share));
        return ": " + (Double.isFinite(value) ? Decimals.upTo(value, 2) : "–") + " at "
                + Stopwatch.show(zoom.at(share));
    }

    private int index(double share) {
        return (int) (zoom.at(share) * course.rate());
    }
}

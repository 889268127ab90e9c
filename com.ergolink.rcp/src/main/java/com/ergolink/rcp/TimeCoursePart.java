package com.ergolink.rcp;

import com.ergolink.api.results.TestResults;
import com.ergolink.rcp.chart.CourseChart;
import com.ergolink.rcp.chart.SampledCourse;
import com.ergolink.rcp.selection.SelectedRecording;
import com.ergolink.rcp.widget.Background;
import com.ergolink.rcp.widget.Widgets;
import jakarta.inject.Inject;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.e4.ui.workbench.modeling.ESelectionService;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.jspecify.annotations.Nullable;

/** An e4 part: the selected recording's readings over time, on its stages, with zoom. */
public final class TimeCoursePart {
    private static final int MOST_STRIPS = 6;
    private static final SampledCourse EMPTY = new SampledCourse(1, 1, List.of(), List.of(), List.of());

    private final Label status;
    private final Combo extra;
    private final CourseChart chart;
    private final Background background;
    private SampledCourse course = EMPTY;
    private @Nullable TestResults drawn;

    @Inject
    public TimeCoursePart(Composite parent, IEclipseContext context, ESelectionService selection) {
        Composite panel = Widgets.panel(parent, 1);
        Composite bar = Widgets.row(panel, 6);
        status = Widgets.paragraph(bar, "");
        extra = Widgets.combo(bar, "Also show", SWT.READ_ONLY);
        chart = new CourseChart(panel, inView -> Widgets.say(status, inView));
        chart.control().setLayoutData(Widgets.filling());
        Widgets.button(bar, "Zoom in", chart::zoomIn);
        Widgets.button(bar, "Zoom out", chart::zoomOut);
        Widgets.button(bar, "Show all", chart::showAll);
        background = new Background(panel, fault -> Widgets.say(status, fault));
        extra.addListener(SWT.Selection, event -> draw(true));
        ShownTest.in(context).follow(panel, selection, this::show);
    }

    private void show(ShownTest.State state) {
        SelectedRecording selection = state.selection();
        chart.highlight(selection == null ? Optional.empty() : selection.stage());
        TestResults results = state.results();
        if (results == null) {
            drawn = null;
            course = EMPTY;
            draw(false);
            Widgets.say(status, state.message());
        } else if (!results.equals(drawn)) {
            drawn = results;
            background.run(() -> SampledCourse.of(results.course()), sampled -> {
                if (results.equals(drawn)) {
                    boolean again = !course.traces().isEmpty();
                    course = sampled;
                    draw(again);
                }
            });
        }
    }

    private void draw(boolean keepZoom) {
        List<SampledCourse.Trace> usual = course.traces().stream()
                .filter(SampledCourse.Trace::isUsual)
                .limit(MOST_STRIPS)
                .toList();
        List<SampledCourse.Trace> others =
                course.traces().stream().filter(trace -> !usual.contains(trace)).toList();
        Widgets.offer(
                extra,
                Stream.concat(
                                Stream.of(""),
                                others.stream().map(SampledCourse.Trace::name).sorted())
                        .toList());
        List<SampledCourse.Trace> traces = Stream.concat(
                        usual.stream(),
                        others.stream().filter(trace -> trace.name().equals(extra.getText())))
                .toList();
        chart.show(course, traces.isEmpty() ? others.stream().limit(1).toList() : traces, keepZoom);
    }

    @Focus
    void focus() {
        chart.control().setFocus();
    }
}

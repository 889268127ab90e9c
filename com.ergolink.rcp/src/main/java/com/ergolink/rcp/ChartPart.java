package com.ergolink.rcp;

import com.ergolink.api.Lab;
import com.ergolink.api.LabClock;
import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Inject;
import java.util.List;
import org.eclipse.e4.core.di.annotations.Optional;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.jspecify.annotations.Nullable;

/** An e4 part: the last minute of speed, power, pulse and range, in one strip each. */
public final class ChartPart {
    private static final List<Quantity> CHARTED =
            List.of(Quantity.SPEED, Quantity.POWER, Quantity.HEART_RATE, Quantity.RANGE);

    private final LiveView view = new LiveView();
    private final Canvas canvas;
    private volatile @Nullable LabClock clock;

    @Inject
    public ChartPart(Composite parent) {
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
        canvas.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
        canvas.addPaintListener(event -> paint(event.gc));
    }

    @Inject
    void setLab(@Optional @Nullable Lab lab, @Optional @Nullable LabClock labClock) {
        view.follow(lab);
        clock = labClock;
    }

    @PostConstruct
    void start() {
        LiveView.keepDrawing(canvas, canvas::redraw);
    }

    private void paint(GC graphics) {
        LabClock present = clock;
        List<Strip> strips = CHARTED.stream()
                .map(quantity -> new Strip(quantity, view.devices(), view.history()))
                .filter(Strip::hasLines)
                .toList();
        if (present == null || strips.isEmpty()) {
            graphics.drawString("No readings yet", 12, 12, true);
            return;
        }
        graphics.setAntialias(SWT.ON);
        Rectangle area = canvas.getClientArea();
        int height = area.height / strips.size();
        for (int i = 0; i < strips.size(); i++) {
            strips.get(i).paint(graphics, new Rectangle(0, i * height, area.width, height), present.now());
        }
    }

    @Focus
    void focus() {
        canvas.setFocus();
    }

    @PreDestroy
    void dispose() {
        view.close();
    }
}

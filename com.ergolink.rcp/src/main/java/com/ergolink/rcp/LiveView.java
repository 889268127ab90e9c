package com.ergolink.rcp;

import com.ergolink.api.Device;
import com.ergolink.api.Lab;
import com.ergolink.api.Subscription;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Control;
import org.jspecify.annotations.Nullable;

/** What the parts share: the lab while there is one, its recent readings, and a steady redraw. */
final class LiveView implements AutoCloseable {
    private static final int REDRAW_MILLIS = 200;

    private final History history = new History();
    private volatile Optional<Lab> lab = Optional.empty();
    private Optional<Subscription> subscription = Optional.empty();

    synchronized void follow(@Nullable Lab next) {
        // Closing waits for the last deliveries, which take no time here.
        subscription.ifPresent(Subscription::close);
        lab = Optional.ofNullable(next);
        subscription = lab.map(present -> present.subscribe(history));
    }

    List<Device> devices() {
        return lab.map(Lab::devices).orElse(List.of());
    }

    History history() {
        return history;
    }

    /** Redraws by a timer and not by each sample, so that no rate of data can flood the display. */
    static void keepDrawing(Control widget, Runnable draw) {
        if (!widget.isDisposed()) {
            draw.run();
            widget.getDisplay().timerExec(REDRAW_MILLIS, () -> keepDrawing(widget, draw));
        }
    }

    @Override
    public void close() {
        follow(null);
    }
}

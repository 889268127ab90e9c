package com.ergolink.rcp;

import com.ergolink.api.Channel;
import com.ergolink.api.Device;
import com.ergolink.api.DriverInfo;
import com.ergolink.api.Lab;
import com.ergolink.api.Status;
import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.inject.Inject;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.e4.core.di.annotations.Optional;
import org.eclipse.e4.ui.di.Focus;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeColumn;
import org.eclipse.swt.widgets.TreeItem;
import org.jspecify.annotations.Nullable;

/** An e4 part: the lab's devices, each with its values, its state and the reason for it. A row opens to all channels. */
public final class DevicesPart {
    private final LiveView view = new LiveView();
    private final Tree tree;

    @Inject
    public DevicesPart(Composite parent) {
        tree = new Tree(parent, SWT.FULL_SELECTION);
        tree.setHeaderVisible(true);
        column("Device", 160);
        column("Driver", 105);
        column("Values", 320);
        column("State", 900);
    }

    private void column(String title, int width) {
        TreeColumn column = new TreeColumn(tree, SWT.LEFT);
        column.setText(title);
        column.setWidth(width);
    }

    @Inject
    void setLab(@Optional @Nullable Lab lab) {
        view.follow(lab);
    }

    @PostConstruct
    void start() {
        LiveView.keepDrawing(tree, this::refresh);
    }

    private void refresh() {
        List<Device> devices = view.devices();
        tree.setItemCount(devices.size());
        for (int row = 0; row < devices.size(); row++) {
            Device device = devices.get(row);
            DriverInfo driver = device.info().driver();
            Status status = device.status();
            boolean live = Quantity.isLive(device);
            TreeItem item = tree.getItem(row);
            item.setText(new String[] {
                device.id(),
                driver.name() + " " + driver.version(),
                (live ? "" : "stale: ") + values(device),
                status.state().word().replace('_', ' ') + ": " + status.reason()
            });
            item.setForeground(live ? null : tree.getDisplay().getSystemColor(SWT.COLOR_WIDGET_DISABLED_FOREGROUND));
            showChannels(device, item);
        }
    }

    private void showChannels(Device device, TreeItem parent) {
        List<Channel> channels = device.info().capabilities().channels();
        parent.setItemCount(channels.size());
        for (int row = 0; row < channels.size(); row++) {
            Channel channel = channels.get(row);
            TreeItem item = parent.getItem(row);
            item.setText(new String[] {channel.name(), "", readings(device, channel)});
            item.setForeground(parent.getForeground());
        }
    }

    private String readings(Device device, Channel channel) {
        History history = view.history();
        return history.series(device.id(), channel.name()).stream()
                .map(series -> series.source().map(source -> source + ": ").orElse("") + plain(history.latest(series))
                        + " " + channel.unit())
                .collect(Collectors.joining("   "));
    }

    private static String plain(double value) {
        return Double.isFinite(value)
                ? BigDecimal.valueOf(value)
                        .setScale(3, RoundingMode.HALF_UP)
                        .stripTrailingZeros()
                        .toPlainString()
                : "–";
    }

    private String values(Device device) {
        History history = view.history();
        return Arrays.stream(Quantity.values())
                .flatMap(quantity -> history.series(device.id(), quantity.channel()).stream()
                        .map(series -> quantity.format(history.latest(series))))
                .collect(Collectors.joining("   "));
    }

    @Focus
    void focus() {
        tree.setFocus();
    }

    @PreDestroy
    void dispose() {
        view.close();
    }
}

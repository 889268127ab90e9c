package com.ergolink.cli;

import com.ergolink.api.serve.LslOutlets;
import java.io.IOException;
import picocli.CommandLine.Option;

/** Whether a command publishes on Lab Streaming Layer. */
final class LslOption {
    @Option(names = "--lsl", description = "Publish every channel and the markers on Lab Streaming Layer.")
    private boolean wanted;

    /** Call it before the ports are opened, so that it outlasts them. */
    void publish(Invocation invocation) throws IOException {
        if (wanted) {
            invocation.keep(invocation.service(LslOutlets.class).publish(invocation.screen()::warn));
        }
    }
}

package com.acme.pulse;

import com.ergolink.api.Channel;
import com.ergolink.api.Lab;
import com.ergolink.api.PortSpec;
import com.ergolink.api.Sample;
import com.ergolink.launcher.Ergolink;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Prints the first pulse that the device on a port measures. */
public final class Pulse {
    public static void main(String[] arguments) throws Exception {
        CompletableFuture<Double> pulse = new CompletableFuture<>();
        try (Ergolink ergolink = Ergolink.start()) {
            Lab lab = ergolink.service(Lab.class);
            lab.subscribe(message -> {
                if (message instanceof Sample sample) {
                    sample.valid(Channel.HEART_RATE).ifPresent(pulse::complete);
                }
            });
            lab.open(PortSpec.parse(arguments[0]));
            System.out.println(Math.round(pulse.get(30, TimeUnit.SECONDS)) + " beats a minute");
        }
    }
}

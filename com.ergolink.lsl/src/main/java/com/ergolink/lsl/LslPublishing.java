package com.ergolink.lsl;

import com.ergolink.api.Lab;
import com.ergolink.api.LabClock;
import com.ergolink.api.Registration;
import com.ergolink.api.Subscription;
import com.ergolink.api.serve.LslOutlets;
import java.io.IOException;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;

/** The service behind {@code --lsl}. */
@Component
public final class LslPublishing implements LslOutlets {
    private final Lab lab;
    private final LabClock clock;
    private final Set<Registration> running = ConcurrentHashMap.newKeySet();

    @Activate
    public LslPublishing(@Reference Lab lab, @Reference LabClock clock) {
        this.lab = lab;
        this.clock = clock;
    }

    @Override
    public Registration publish(Consumer<String> news) throws IOException {
        Outlets outlets = new Outlets(Liblsl.load(), lab, clock, news);
        Subscription subscription = lab.subscribe(outlets);
        Registration publishing = new Registration() {
            @Override
            public void close() {
                if (running.remove(this)) {
                    subscription.close();
                    outlets.close();
                }
            }
        };
        running.add(publishing);
        return publishing;
    }

    @Deactivate
    void deactivate() {
        running.forEach(Registration::close);
    }
}

package com.ergolink.lab.messages;

import com.ergolink.api.Message;
import com.ergolink.api.Subscriber;
import com.ergolink.api.Subscription;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;

/** Passes each message to every subscriber's mailbox. Publishing never waits for a subscriber. */
public final class Hub {
    private final Executor deliveries;
    private final List<Mailbox> mailboxes = new CopyOnWriteArrayList<>();

    public Hub(Executor deliveries) {
        this.deliveries = deliveries;
    }

    /** Subscribes to one device's messages, or to all, beginning with those in the greeting. */
    public Subscription subscribe(Subscriber subscriber, Optional<String> device, List<? extends Message> greeting) {
        Mailbox mailbox = new Mailbox(subscriber, device, this::handOff, mailboxes::remove);
        greeting.forEach(mailbox::offer);
        mailboxes.add(mailbox);
        return mailbox;
    }

    public void publish(Message message) {
        for (Mailbox mailbox : mailboxes) {
            mailbox.offer(message);
        }
    }

    /** Runs an application's code away from the caller's thread, which may be a port's. */
    public void handOff(Runnable task) {
        deliveries.execute(task);
    }

    public void close() {
        mailboxes.forEach(Mailbox::close);
    }
}

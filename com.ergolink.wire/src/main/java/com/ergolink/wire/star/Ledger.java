package com.ergolink.wire.star;

import com.ergolink.api.driver.Link;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * The tries that have had no reply, oldest first.
 *
 * <p>A reply names only the head of its request, and a device answers in order. So a reply belongs to the oldest open
 * try with its head, and settles all before that one. This errs on the safe side: where a request was lost, the next
 * reply with that head is taken for the late one.
 */
final class Ledger {
    /** No reply is expected to come later than this. */
    private static final Duration MEMORY = Duration.ofSeconds(2);

    /** How many earlier requests a device may be working off. */
    static final int MOST_BEHIND = 8;

    /** The tries of one request. Whoever reads its reply leaves it here. */
    static final class Exchange {
        final Frame request;
        Optional<Answer> answer = Optional.empty();

        /** How long its first reply took, from its first try. */
        private Optional<Duration> took = Optional.empty();

        Exchange(Frame request) {
            this.request = request;
        }
    }

    /** Its request had reached the device when it was sent and had had its time on the wire. */
    private record Try(Exchange exchange, Instant sent, Duration onWire) {
        Head head() {
            return exchange.request.head();
        }
    }

    private final List<Try> open = new ArrayList<>();

    void sent(Exchange exchange, Instant time, Duration onWire) {
        open.add(new Try(exchange, time, onWire));
    }

    void forgetOld(Link link) {
        Instant horizon = link.now().minus(MEMORY).minusNanos(link.replyTime().toNanos() * MOST_BEHIND);
        open.removeIf(each -> each.sent().isBefore(horizon));
    }

    /** Gives a reply to its exchange, tells the link how long it took, and returns whether it was owed. */
    boolean settle(Decoder.Decoded reply, Link link) {
        for (int i = 0; i < open.size(); i++) {
            Try oldest = open.get(i);
            if (oldest.head().equals(reply.frame().head())) {
                Exchange exchange = oldest.exchange();
                exchange.answer = Optional.of(new Answer(reply.frame(), reply.checksummed(), oldest.sent()));
                open.subList(0, i + 1).clear();
                // A second reply shows that the first try was merely slow.
                boolean unsure = exchange.took.isEmpty()
                        && open.stream().anyMatch(each -> each.head().equals(oldest.head()));
                exchange.took = exchange.took.or(() ->
                        Optional.of(Duration.between(oldest.sent().plus(oldest.onWire()), link.began(reply.length()))));
                link.replied(exchange.took.get(), unsure);
                return true;
            }
        }
        return false;
    }

    /** How many replies with an exchange's head are owed to earlier ones. */
    long aheadOf(Exchange exchange) {
        return open.stream()
                .filter(each -> !each.exchange().equals(exchange) && each.head().equals(exchange.request.head()))
                .count();
    }

    /** Lets an exchange have the replies that are owed to earlier sendings of the same frame. */
    void adopt(Exchange exchange) {
        open.replaceAll(each -> each.exchange().request.equals(exchange.request)
                ? new Try(exchange, each.sent(), each.onWire())
                : each);
    }

    String save() {
        return open.stream().map(each -> each.head() + "@" + each.sent()).collect(Collectors.joining(" "));
    }

    void restore(String saved) {
        for (String entry : saved.split(" ", -1)) {
            String[] parts = entry.split("@", 2);
            if (parts.length == 2) {
                sent(new Exchange(Frame.request(Head.of(parts[0]))), Instant.parse(parts[1]), Duration.ZERO);
            }
        }
    }
}

package com.ergolink.wire.ergometer;

import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What is polled: some functions each time, and one of the others in turn. */
public final class Rota {
    private static final Duration BETWEEN_OTHERS = Duration.ofMillis(190);

    /** A short call should be over before then, since reading B04 takes its message away. */
    private static final Duration BEFORE_OTHERS = Duration.ofSeconds(1);

    private static final int MOST_FAILURES = 3;

    private final List<String> always;
    private final Deque<String> others;
    private final Map<String, Integer> failures = new HashMap<>();
    private Optional<Instant> nextOther = Optional.empty();

    /** Takes headers, of which those that the table lacks are left out. */
    public Rota(List<String> always, List<String> others) {
        this.always = List.copyOf(always);
        this.others = new ArrayDeque<>(others);
    }

    void poll(Dialogue dialogue) throws IOException {
        for (String header : always) {
            if (dialogue.has(header)) {
                // A late reply is as good a reading as any.
                dialogue.exchange(dialogue.query(header).urgent());
            }
        }
        others.removeIf(header -> !dialogue.has(header) || failures.getOrDefault(header, 0) == MOST_FAILURES);
        Instant now = dialogue.now();
        nextOther = nextOther.or(() -> Optional.of(now.plus(BEFORE_OTHERS)));
        if (!others.isEmpty() && !now.isBefore(nextOther.orElse(now))) {
            nextOther = Optional.of(now.plus(BETWEEN_OTHERS));
            String header = others.remove();
            others.add(header);
            boolean answered =
                    dialogue.offer(dialogue.query(header).withTries(2)).isPresent();
            // One that has ever been answered is known to be there.
            failures.compute(
                    header,
                    (key, count) -> answered || (count != null && count < 0) ? -1 : count == null ? 1 : count + 1);
        }
    }
}

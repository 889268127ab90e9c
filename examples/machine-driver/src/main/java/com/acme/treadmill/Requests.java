package com.acme.treadmill;

import com.ergolink.api.driver.Link;
import com.ergolink.api.driver.NoAnswerException;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;

/** Requests and their answers. A late answer to an earlier request is known by its tag. */
final class Requests {
    private static final int TRIES = 3;

    /** What must be done right before each try of a load. */
    interface Look {
        void take() throws IOException;
    }

    private final Link link;
    private int tag;

    Requests(Link link, int tag) {
        this.link = link;
        this.tag = tag;
    }

    int tag() {
        return tag;
    }

    Telegram ask(String command) throws IOException {
        Telegram request = next(command);
        for (int tries = 0; tries < TRIES; tries++) {
            link.request(request.bytes());
            Optional<Telegram> answer = answerTo(request, link.patience(2 * Telegram.LONGEST));
            if (answer.isPresent()) {
                return answer.get();
            }
        }
        throw new NoAnswerException("no answer to " + command);
    }

    /** The stop key may be pressed while an answer is awaited, so a resend needs a look as well. */
    Telegram load(String command, Look look) throws IOException {
        Telegram request = next(command);
        for (int tries = 0; tries < TRIES; tries++) {
            look.take();
            link.followUp(request.bytes());
            Optional<Telegram> answer = answerTo(request, link.patienceForLoad(2 * Telegram.LONGEST));
            if (answer.isPresent()) {
                return answer.get();
            }
        }
        throw new NoAnswerException("no answer to " + command);
    }

    private Telegram next(String command) {
        tag = (tag + 1) % 100;
        return new Telegram(tag, command);
    }

    private Optional<Telegram> answerTo(Telegram request, Duration patience) throws IOException {
        Instant deadline = link.now().plus(patience);
        Telegram.Reader reader = new Telegram.Reader();
        for (int next = link.read(deadline); next != Link.NOTHING; next = link.read(deadline)) {
            Optional<Telegram> answer = reader.take(next).filter(frame -> frame.tag() == request.tag());
            if (answer.isPresent()) {
                return answer;
            }
        }
        return Optional.empty();
    }
}

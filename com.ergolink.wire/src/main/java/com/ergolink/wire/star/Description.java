package com.ergolink.wire.star;

import com.ergolink.api.driver.Link;
import com.ergolink.wire.star.Decoder.Decoded;
import java.io.IOException;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/**
 * What a device says to {@code *D1*Z}, which is harmless to v3 and to v4. A v3 describes itself in a grammar that is not
 * published, so its reply is taken as plain text.
 *
 * @param text the reply that names a URN; empty if there was none
 * @param refusal the error that came instead
 */
public record Description(String text, Optional<Decoded> refusal) {
    private static final Frame REQUEST = Frame.request(Head.of("D1"));
    private static final int SHORT_REPLY = 24;
    private static final int LONGEST = 8192;
    private static final Duration LONGEST_WAIT = Duration.ofSeconds(8);
    private static final Pattern URN = Pattern.compile("urn:[\\w.-]+:(?:device|service):[\\w.-]+:\\d+");

    /** Makes one try. Events that come ahead of the reply go to the line's listener. */
    public static Description ask(Line line, boolean withChecksum) throws IOException {
        Link link = line.link();
        line.drain();
        byte[] request = REQUEST.encode(withChecksum);
        link.request(request);
        Instant due = link.now().plus(link.patience(request.length + SHORT_REPLY));
        Instant limit = link.now().plus(LONGEST_WAIT);
        Instant received = link.now().plus(link.wireTime(request.length));
        Instant deadline = due;
        StringBuilder text = new StringBuilder();
        boolean describing = false;
        for (int value = link.read(deadline); value != Link.NOTHING; value = link.read(deadline)) {
            text.append((char) value);
            describing |= endsWith(text, "*D1") || endsWith(text, "urn:");
            boolean ended = endsWith(text, "*Z") || text.length() == LONGEST;
            if (ended && URN.matcher(text).find()) {
                break;
            }
            if (ended) {
                Optional<Decoded> refusal = passOn(line, text).filter(Description::isRefusal);
                if (refusal.isPresent()) {
                    link.replied(Duration.between(received, link.began(text.length())), false);
                    return new Description("", refusal);
                }
                text.setLength(0);
            }
            // A description takes a second or more at 9600 baud: wait for as long as it keeps coming.
            if (describing && link.now().isBefore(limit)) {
                deadline = link.arrival().plus(link.patience(1));
            }
        }
        if (URN.matcher(text).find()) {
            return new Description(text.toString().strip(), Optional.empty());
        }
        passOn(line, text);
        return new Description("", Optional.empty());
    }

    /** The URNs of devices and services in the text, each once. */
    public List<String> urns() {
        return URN.matcher(text)
                .results()
                .map(match -> match.group())
                .distinct()
                .toList();
    }

    private static boolean isRefusal(Decoded decoded) {
        Head head = decoded.frame().head();
        return decoded.frame().fault().isPresent()
                && (head.type() == Head.REJECTION || head.type() == Head.DESCRIPTION);
    }

    private static Optional<Decoded> passOn(Line line, CharSequence text) {
        Optional<Decoded> last = Optional.empty();
        for (int i = 0; i < text.length(); i++) {
            last = line.take(text.charAt(i));
        }
        return last;
    }

    private static boolean endsWith(StringBuilder text, String end) {
        return text.length() >= end.length() && text.indexOf(end, text.length() - end.length()) >= 0;
    }
}

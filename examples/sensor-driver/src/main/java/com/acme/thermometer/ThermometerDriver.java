package com.acme.thermometer;

import com.ergolink.api.Capabilities;
import com.ergolink.api.Channel;
import com.ergolink.api.Effect;
import com.ergolink.api.Identity;
import com.ergolink.api.Kind;
import com.ergolink.api.Operation;
import com.ergolink.api.RefusedException;
import com.ergolink.api.driver.Call;
import com.ergolink.api.driver.DeviceDriver;
import com.ergolink.api.driver.Link;
import com.ergolink.api.driver.NoAnswerException;
import com.ergolink.api.driver.Observer;
import com.ergolink.api.driver.Probing;
import com.ergolink.api.driver.Session;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;

/** An invented thermometer. It answers {@code ?T} with {@code T=33.4*45}, where the last is a sum of the bytes. */
@Component
public final class ThermometerDriver implements DeviceDriver {
    private static final Channel SKIN = new Channel("skin_temp", "°C");
    private static final Operation BATTERY =
            new Operation("Battery", List.of("B"), "The charge, in %", List.of(), Effect.QUERY);
    private static final int LONGEST_EXCHANGE = 24;

    @Override
    public String name() {
        return "acme";
    }

    @Override
    public Probing probing() {
        return Probing.byAsking(9600);
    }

    @Override
    public Optional<Identity> probe(Link link) throws IOException {
        return Optional.of(Identity.of(new Kind("thermometer"), "1").withSerial(ask(link, "ID", "TH\\d{4}")));
    }

    @Override
    public Session attach(Link link, Identity identity, Observer observer, Map<String, String> handover) {
        return new Session() {
            @Override
            public Capabilities capabilities() {
                return new Capabilities(List.of(SKIN), List.of(BATTERY), Optional.empty());
            }

            @Override
            public void poll() throws IOException {
                String text = ask(link, "T", "\\d\\d\\.\\d|OPEN");
                double celsius = text.equals("OPEN") ? Double.NaN : Double.parseDouble(text);
                observer.sample(link.began(("T=" + text + "*00\r").length()), Map.of(SKIN.name(), celsius));
            }

            @Override
            public Call prepare(Operation operation, List<String> arguments) {
                if (!arguments.isEmpty()) {
                    throw new RefusedException("Battery takes no arguments");
                }
                return Call.of(Effect.QUERY, () -> Map.of("charge", Integer.valueOf(ask(link, "B", "\\d{1,3}"))));
            }
        };
    }

    /** Asks up to twice, and passes over whatever is no answer to this question. */
    private static String ask(Link link, String key, String form) throws IOException {
        Pattern answer = Pattern.compile("(" + key + "=(" + form + "))\\*(\\d\\d)\r$");
        for (int tries = 0; tries < 2; tries++) {
            link.request(("?" + key + "\r").getBytes(StandardCharsets.US_ASCII));
            Instant deadline = link.now().plus(link.patience(LONGEST_EXCHANGE));
            StringBuilder heard = new StringBuilder();
            for (int next = link.read(deadline); next != Link.NOTHING; next = link.read(deadline)) {
                Matcher found = answer.matcher(heard.append((char) next));
                if (next == '\r'
                        && found.find()
                        && found.group(1).chars().sum() % 100 == Integer.parseInt(found.group(3))) {
                    return found.group(2);
                }
            }
        }
        throw new NoAnswerException("no answer to ?" + key);
    }
}

package com.ergolink.coscom4;

import com.ergolink.api.Identity;
import com.ergolink.api.driver.DeviceException;
import com.ergolink.api.driver.Link;
import com.ergolink.api.driver.NoAnswerException;
import com.ergolink.wire.Numbers;
import com.ergolink.wire.star.Description;
import com.ergolink.wire.star.Fault;
import com.ergolink.wire.star.Frame;
import com.ergolink.wire.star.Head;
import com.ergolink.wire.star.Line;
import com.ergolink.wire.star.Request;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/**
 * Asks a device what it is. GetDeviceInformation is SetProtocolParams to a v3, so unless the baud rate rules a v3 out, it
 * is sent only to a device that has shown that it is none.
 */
final class Probe implements Line.Listener {
    private static final int TRIES_IN_SILENCE = 3;
    private static final int TRIES_MORE = 3;

    private final Link link;
    private final Line line;
    private boolean heardFrame;
    private boolean heardDescription;

    Probe(Link link) {
        this.link = link;
        this.line = new Line(link, List.of(), this);
    }

    Optional<Identity> identify() throws IOException {
        try {
            if (link.baud().orElse(0) != Coscom4Driver.BAUD && !isNoV3()) {
                return Optional.empty();
            }
            return identity(information());
        } catch (NoAnswerException silence) {
            return Optional.empty();
        }
    }

    private boolean isNoV3() throws IOException {
        // A v4 rejects a request without a checksum, in a frame that has one. So may a v3 whose checksum is on.
        Description plain = describe(false);
        if (plain.text().isEmpty() && plain.refusal().isEmpty()) {
            plain = describe(false);
        }
        if (plain.refusal().isEmpty()) {
            return false;
        }
        // That v3 describes itself when it is asked rightly. A request may get lost, so only a refusal counts at once.
        for (int i = 0; i < TRIES_MORE && !heardDescription; i++) {
            Optional<Fault> fault =
                    describe(true).refusal().flatMap(refusal -> refusal.frame().fault());
            if (fault.isPresent() && fault.get().code() != Fault.CHECKSUM) {
                break;
            }
        }
        // A description that is late comes ahead of these replies.
        return !heardDescription
                && hasCode(Variable.CONTROL_STATUS)
                && hasCode(Variable.CONTROL_ALLOWED)
                && !heardDescription;
    }

    private Description describe(boolean withChecksum) throws IOException {
        Description description = Description.ask(line, withChecksum);
        heardDescription |= !description.text().isEmpty();
        return description;
    }

    private boolean hasCode(Variable variable) throws IOException {
        Frame reply = line.ask(Request.of(Frame.request(variable.head)).tries(TRIES_MORE))
                .frame();
        return reply.value().orElse("").matches("[0-3]");
    }

    private Frame information() throws IOException {
        Request request = Request.of(BasicAction.GET_DEVICE_INFORMATION.with()).urgent();
        try {
            return line.ask(request.tries(TRIES_IN_SILENCE)).frame();
        } catch (NoAnswerException e) {
            if (!heardFrame) {
                throw e;
            }
            return line.ask(request.tries(TRIES_MORE)).frame();
        }
    }

    private Optional<Identity> identity(Frame reply) throws DeviceException {
        String type = reply.output(0).orElse("");
        OptionalInt number = Numbers.integer(reply.output(1).orElse(""));
        if (!type.startsWith("urn:") || number.isEmpty()) {
            return Optional.empty();
        }
        Variant variant = Variant.numbered(number.getAsInt())
                .or(() -> link.port().option("kind").flatMap(Variant::named))
                .orElseThrow(() -> new DeviceException("this coscom v4 machine is of the unknown variant "
                        + number.getAsInt() + ": say what it is most like, as in kind=bike"));
        Identity identity = Identity.of(variant.kind(), "4")
                .withSerial(reply.output(2).orElse("").strip())
                .withDetail("device_type", type);
        return Optional.of(reply.output(3).map(identity::withFirmware).orElse(identity));
    }

    @Override
    public void heard(Frame frame, Instant began) {
        heardFrame = true;
        heardDescription |=
                frame.head().type() == Head.DESCRIPTION && frame.fault().isEmpty();
    }

    @Override
    public void spoiled() {
        // Another protocol's bytes, for all that we know.
    }
}

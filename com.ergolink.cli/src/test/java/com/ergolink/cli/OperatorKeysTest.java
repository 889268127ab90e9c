package com.ergolink.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.ergolink.api.Load;
import com.ergolink.api.workout.Phase;
import com.ergolink.api.workout.Progress;
import com.ergolink.api.workout.Run;
import com.ergolink.cli.terminal.FakeTty;
import java.lang.reflect.Proxy;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class OperatorKeysTest {
    private final List<String> calls = new ArrayList<>();
    private final OperatorKeys keys =
            new OperatorKeys(new FakeTty("").terminal().screen());
    private Phase phase = Phase.RUNNING;

    private final Run run = (Run) Proxy.newProxyInstance(
            Run.class.getClassLoader(), new Class<?>[] {Run.class}, (self, method, given) -> {
                if (method.getName().equals("progress")) {
                    return progress();
                }
                calls.add(method.getName().equals("mark") ? "mark " + given[0] + " " + given[1] : method.getName());
                return method.getReturnType() == CompletableFuture.class ? new CompletableFuture<>() : null;
            });

    private Progress progress() {
        Duration time = Duration.ofMinutes(1);
        return new Progress(
                phase, 1, 2, "", time, time, time, OptionalDouble.empty(), new Load(Map.of()), Optional.empty(), "");
    }

    private void press(String typed) {
        typed.chars().forEach(key -> keys.key((char) key));
    }

    @ParameterizedTest
    @CsvSource({"' ',stop", "Q,stop", "h,hold", "N,skip", "c,coolDown"})
    void aKeyActsAtOnce(String key, String call) {
        keys.steer(run);
        press(key);
        assertThat(calls).containsExactly(call);
    }

    @Test
    void aNoteIsOnlyANoteAndEscapeStillStops() {
        keys.steer(run);
        press("mchest pain scorx\be 2,5\n");
        press("mnext\033");
        assertThat(calls).containsExactly("mark chest pain score OptionalDouble[2.5]", "stop");
        assertThat(keys.typing()).isEmpty();
    }

    @Test
    void ofWhatIsTypedBeforeTheStartOnlyAStopCounts() {
        press("ncg ");
        keys.line("next");
        keys.steer(run);
        assertThat(calls).containsExactly("stop");
    }

    @Test
    void aStartCannotBeConfirmedInAdvance() {
        keys.steer(run);
        press("g");
        keys.line("go");
        assertThat(calls).isEmpty();

        phase = Phase.AWAITING_START;
        press("g");
        assertThat(calls).containsExactly("confirmStart");
    }

    @ParameterizedTest
    @CsvSource({"'',stop", "' ',stop", "STOP,stop", "'n\033x',stop", "Next,skip", "hold,hold", "cool-down,coolDown"})
    void aWholeWordIsACommand(String line, String call) {
        keys.steer(run);
        keys.line(line);
        assertThat(calls).containsExactly(call);
    }

    @ParameterizedTest
    @ValueSource(strings = {"m", "pain", "n", "c", "e", "next stage looks too hard", "hold on", "nex"})
    void noOtherLineDoesAnything(String line) {
        keys.steer(run);
        keys.line(line);
        assertThat(calls).isEmpty();
    }
}

package com.ergolink.api.workout;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.ergolink.api.ControlRequest;
import com.ergolink.api.Subject;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.junit.jupiter.api.Test;

class RunPlanTest {
    private final RunPlan plain = RunPlan.manual(null, Path.of("test"), ControlRequest.by("test"));

    @Test
    void eachChangeKeepsAllTheOthers() {
        RunPlan plan = plain.inSharedRoom()
                .withDevices(Set.of("strap"))
                .withExaminer(" E-2 ")
                .withRecovery(Duration.ofMinutes(5))
                .withRest(Duration.ofMinutes(2))
                .withPulseDevice("ecg")
                .withMaxHeartRate(180)
                .withSubject(Subject.UNKNOWN);

        assertThat(plan)
                .isEqualTo(new RunPlan(
                        Workout.MANUAL,
                        null,
                        plain.folder(),
                        plain.request(),
                        Subject.UNKNOWN,
                        OptionalInt.of(180),
                        Optional.of("ecg"),
                        Duration.ofMinutes(2),
                        Duration.ofMinutes(5),
                        Optional.of("E-2"),
                        Optional.of(Set.of("strap")),
                        true));
        assertThat(plan.isManual()).isTrue();
    }

    @Test
    void aPlainPlanHasNoRestNoRecoveryAndTheRoomToItself() {
        assertThat(List.of(plain.rest(), plain.recovery())).containsOnly(Duration.ZERO);
        assertThat(plain.sharedRoom()).isFalse();
        assertThat(plain.devices()).isEmpty();
        assertThat(plain.withExaminer(" ").examiner()).isEmpty();
    }

    @Test
    void anImplausibleCeilingOrTimeIsRefused() {
        assertThatThrownBy(() -> plain.withMaxHeartRate(251)).hasMessageContaining("40 to 250");
        assertThatThrownBy(() -> plain.withRest(Duration.ofSeconds(-1))).hasMessageContaining("the rest is -1 s");
        assertThatThrownBy(() -> plain.withRecovery(Duration.ofHours(3))).hasMessageContaining("two hours");
    }
}

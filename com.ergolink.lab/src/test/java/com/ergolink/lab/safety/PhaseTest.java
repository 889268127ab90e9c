package com.ergolink.lab.safety;

import static org.assertj.core.api.Assertions.assertThat;

import com.ergolink.lab.safety.Phase.Debt;
import com.ergolink.lab.safety.Phase.Input;
import com.ergolink.lab.safety.Phase.SafetyState;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What must hold on every path through the tables. */
class PhaseTest {
    private static Set<SafetyState> reachable(SafetyState from, Input... barred) {
        Set<SafetyState> reached = new HashSet<>(Set.of(from));
        Deque<SafetyState> open = new ArrayDeque<>(reached);
        while (!open.isEmpty()) {
            SafetyState state = open.pop();
            Stream.of(Input.values())
                    .filter(input -> !List.of(barred).contains(input))
                    .map(state::after)
                    .filter(reached::add)
                    .forEach(open::push);
        }
        return reached;
    }

    @Test
    void afterAStopOnlyANewRequestLeadsToALoad() {
        assertThat(reachable(SafetyState.FIRST)).extracting(SafetyState::phase).contains(Phase.values());
        for (SafetyState state : reachable(SafetyState.FIRST)) {
            assertThat(reachable(state.after(Input.STOP), Input.REQUEST))
                    .noneMatch(next -> next.phase().hasController());
        }
    }

    @Test
    void controlIsNeverGrantedWithoutTheMachineBeingAsked() {
        assertThat(reachable(SafetyState.FIRST, Input.ASK))
                .noneMatch(state -> state.phase().isFed());
    }

    @Test
    void anAlarmNeedsALoadAndOutlivesTheLink() {
        assertThat(reachable(SafetyState.FIRST, Input.LOAD)).noneMatch(state -> state.debt() == Debt.ALARM);

        SafetyState alarmed =
                SafetyState.FIRST.after(Input.RETURN).after(Input.LOAD).after(Input.FAIL);
        assertThat(reachable(alarmed, Input.REST, Input.SETTLE)).allMatch(state -> state.debt() == Debt.ALARM);
    }
}

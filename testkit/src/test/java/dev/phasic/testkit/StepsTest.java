package dev.phasic.testkit;

import static dev.phasic.testkit.Determinism.assertSameSteps;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.phasic.parallel.ExactAdder;
import dev.phasic.parallel.Parallel;
import dev.phasic.testkit.snapshot.Snapshot;
import java.math.BigDecimal;
import java.nio.ByteBuffer;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Date;
import java.util.IntSummaryStatistics;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;

class StepsTest {
    /** It is equal to itself however it changes, as entities are. */
    private static final class Agent {
        final String name;
        int ticket;
        Agent friend = this;
        transient long cache = System.nanoTime();

        Agent(String name) {
            this.name = name;
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Agent agent && name.equals(agent.name);
        }

        @Override
        public int hashCode() {
            return name.hashCode();
        }

        @Override
        public String toString() {
            return name + ticket + friend.name + cache;
        }
    }

    private static int lastWriter() {
        var cell = new AtomicInteger();
        Parallel.forEach(0, 10, cell::set);
        return cell.get();
    }

    private static void town(Steps steps, int badDay) {
        Map<String, Agent> agents = new TreeMap<>(Map.of("ann", new Agent("ann"), "bob", new Agent("bob")));
        var taxes = new ExactAdder();
        for (int day = 0; day < 50; day++) {
            // The fault is gone by the next day, so the final state would not show it.
            agents.get("bob").ticket = day == badDay ? lastWriter() : day;
            Parallel.forEach(0, 5, i -> taxes.add(0.1 * i));
            steps.record("day " + day, List.of(LocalDate.ofEpochDay(day), agents, taxes));
        }
    }

    @Test
    void namesTheFirstStepThatDiffersAndThePathInIt() {
        assertSameSteps(steps -> town(steps, -1));
        assertThatThrownBy(() -> assertSameSteps(steps -> town(steps, 17))).hasMessage("""
                The result depends on the schedule, first at step 18, "day 17", at state[1].get("bob").ticket
                  Schedule.sequential() gave 9
                  Schedule.reversed() gave 0
                Replay: Determinism.assertSameSteps(program, Schedule.sequential(), Schedule.reversed());""");
    }

    @Test
    void noticesStepsThatAreRenamedMissingAddedOrNeverReached() {
        assertThatThrownBy(() -> assertSameSteps(steps -> steps.record("by " + lastWriter(), 1)))
                .hasMessageContainingAll("at step 1\n", "gave \"by 9\"", "gave \"by 0\"");
        for (int extra : new int[] {0, 9}) {
            assertThatThrownBy(() -> assertSameSteps(steps -> {
                        steps.record("start", 1);
                        if (lastWriter() == extra) {
                            steps.record("extra", 1);
                        }
                    }))
                    .hasMessageContainingAll("at step 2\n", "gave \"extra\"", "gave no more steps");
        }
        assertThatThrownBy(() -> assertSameSteps(steps -> steps.record("share", 1 / lastWriter())))
                .hasMessageContaining("at step 1, \"share\"")
                .hasCauseInstanceOf(ArithmeticException.class);
        assertThatThrownBy(() -> assertSameSteps(steps -> {})).hasMessageContaining("recorded no step");
    }

    private static final class Street implements Iterable<String> {
        final Random random = new Random(1);
        final IntSummaryStatistics ages = new IntSummaryStatistics();
        final ByteBuffer log = ByteBuffer.allocate(4);

        @Override
        public Iterator<String> iterator() {
            return List.of("house").iterator();
        }
    }

    @Test
    void seesEveryFieldOfAStateAndDisturbsNone() {
        Map<String, Consumer<Street>> faults = Map.of(
                "state.random\n", street -> street.random.setSeed(lastWriter()),
                "state.ages.getSum()", street -> street.ages.accept(lastWriter()),
                "state.log\n", street -> street.log.putInt(lastWriter()));
        faults.forEach((place, fault) -> assertThatThrownBy(() -> assertSameSteps(steps -> {
                    var street = new Street();
                    fault.accept(street);
                    steps.record("once", street);
                }))
                .hasMessageContaining(place));
        assertThatThrownBy(() -> assertSameSteps(steps -> steps.record("once", Map.of("in", new Street().iterator()))))
                .hasMessageContainingAll("at state.get(\"in\"), ", "would disturb the program");
    }

    @Test
    void saysWhenTheScheduleIsNotTheCause() {
        assertThatThrownBy(() -> assertSameSteps(steps -> steps.record("start", Map.of("id", UUID.randomUUID()))))
                .hasMessageContainingAll("not the schedule", "at state.get(\"id\")")
                .hasMessageNotContaining("Replay");
    }

    @Test
    @SuppressWarnings("JavaUtilDate")
    void digestsTellApartWhatHashCodesDoNot() {
        List<Object> states = new ArrayList<>(Arrays.asList(null, 0, 0L, 0.0, -0.0, 0f, false, '\0', "", "Aa", "BB"));
        states.addAll(List.of((1L << 32) | 1, new BigDecimal("1.0"), new BigDecimal("1.00"), LocalDate.EPOCH));
        states.addAll(List.of(new int[] {0, 31}, new int[] {1, 0}, new byte[] {0, 31}, new byte[] {1, 0}));
        states.addAll(List.of(new double[] {0}, new long[] {0}, List.of(List.of(1), 2), List.of(List.of(1, 2))));
        states.addAll(List.of(new Date(5), new Date(6), Locale.UK, Locale.US));
        assertThat(states.stream().map(state -> Snapshot.detached(state).digest()))
                .doesNotHaveDuplicates();
    }
}

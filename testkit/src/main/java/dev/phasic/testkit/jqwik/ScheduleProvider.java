package dev.phasic.testkit.jqwik;

import dev.phasic.testkit.Schedule;
import java.util.Set;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.providers.ArbitraryProvider;
import net.jqwik.api.providers.TypeUsage;

/**
 * Generates schedules for jqwik. On the class path jqwik finds it by itself, so a property only needs a parameter:
 *
 * <pre>{@code
 * void keepsFirstOccurrences(@ForAll long[] keys, @ForAll Schedule schedule)
 * }</pre>
 *
 * <p>jqwik's {@code Statistics.collect} works only on the property's own thread, so it throws inside {@code
 * schedule.run}. Return what you want to count, and collect it afterwards:
 *
 * <pre>{@code
 * long[] distinct = schedule.run(() -> Distinct.of(keys));
 * Statistics.collect(distinct.length < keys.length);
 * }</pre>
 */
@SuppressWarnings("exports") // A transitive requirement would force jqwik on every user of the module.
public final class ScheduleProvider implements ArbitraryProvider {
    /** Makes the provider. It is for jqwik to call. */
    public ScheduleProvider() {}

    /** Returns schedules of every order, grain and pool size. They shrink towards one thread and index order. */
    public static Arbitrary<Schedule> schedules() {
        Arbitrary<Schedule> orders = Arbitraries.oneOf(
                Arbitraries.just(Schedule.sequential()),
                Arbitraries.just(Schedule.reversed()),
                Arbitraries.integers().map(Schedule::shuffled));
        return Combinators.combine(orders, Arbitraries.of(0, 1, 2, 3, 7, 32, 200), Arbitraries.of(1, 2, 3, 8))
                .as((order, grain, threads) -> (grain == 0 ? order : order.withGrain(grain)).withThreads(threads));
    }

    @Override
    public boolean canProvideFor(TypeUsage type) {
        return type.isOfType(Schedule.class);
    }

    @Override
    public Set<Arbitrary<?>> provideFor(TypeUsage type, SubtypeProvider subtypes) {
        return Set.of(schedules());
    }
}

package dev.phasic.examples;

import dev.phasic.parallel.ExactSum;
import dev.phasic.parallel.Find;
import dev.phasic.parallel.Gather;
import dev.phasic.parallel.IndexedRandom;
import dev.phasic.parallel.Parallel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Consumer;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;

/** Agents whose wealth drifts at random, and who each day get an equal share of a tax on everyone's wealth. */
public final class Simulation {
    private static final double TAX = 0.01;
    private static final double VOLATILITY = 0.05;
    private static final double CHANCE_OF_WINDFALL = 0.01;

    /** An event for the log. */
    public record Windfall(int day, int agent, double amount) {}

    /** What a run reports. */
    public record Outcome(double totalWealth, int richest, List<Windfall> windfalls) {}

    private Simulation() {}

    /**
     * Simulates with parallel streams. The random numbers, the order of the log and the last bits of the sums change in
     * each run.
     */
    public static Outcome withStreams(int agents, int days) {
        double[] wealth = startingWealth(agents);
        List<Windfall> log = Collections.synchronizedList(new ArrayList<>());
        for (int day = 0; day < days; day++) {
            int today = day;
            double share = TAX * Arrays.stream(wealth).parallel().sum() / agents;
            IntStream.range(0, agents)
                    .parallel()
                    .forEach(agent -> live(wealth, today, agent, share, ThreadLocalRandom.current(), log::add));
        }
        int richest = IntStream.range(0, agents)
                .parallel()
                .reduce((a, b) -> wealth[b] > wealth[a] ? b : a)
                .orElse(-1);
        return new Outcome(Arrays.stream(wealth).parallel().sum(), richest, log);
    }

    /**
     * Simulates with the same outcome for a given seed, on any number of threads. Each agent has a generator for each
     * day.
     */
    public static Outcome withPhasic(int agents, int days, long seed) {
        double[] wealth = startingWealth(agents);
        List<Windfall> log = new ArrayList<>();
        for (int day = 0; day < days; day++) {
            int today = day;
            double share = TAX * ExactSum.of(wealth) / agents;
            IndexedRandom random = IndexedRandom.of(seed).split(day);
            log.addAll(Gather.<Windfall>list(
                    agents, (agent, out) -> live(wealth, today, agent, share, random.generator(agent), out)));
        }
        return new Outcome(ExactSum.of(wealth), Find.max(agents, agent -> wealth[agent]), log);
    }

    private static double[] startingWealth(int agents) {
        double[] wealth = new double[agents];
        Arrays.fill(wealth, 100);
        return wealth;
    }

    private static void live(
            double[] wealth, int day, int agent, double share, RandomGenerator random, Consumer<Windfall> log) {
        wealth[agent] = wealth[agent] * (1 - TAX + VOLATILITY * random.nextGaussian()) + share;
        if (random.nextDouble() < CHANCE_OF_WINDFALL) {
            double amount = 10 * random.nextExponential();
            wealth[agent] += amount;
            log.accept(new Windfall(day, agent, amount));
        }
    }

    public static void main(String[] args) {
        for (int threads : new int[] {1, 2, 8}) {
            Outcome outcome = Parallel.withThreads(threads, () -> withPhasic(100_000, 30, 7));
            System.out.printf(
                    "%d threads: %s in all, agent %d is richest, %d windfalls%n",
                    threads,
                    outcome.totalWealth(),
                    outcome.richest(),
                    outcome.windfalls().size());
        }
    }
}

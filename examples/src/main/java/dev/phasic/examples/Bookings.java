package dev.phasic.examples;

import dev.phasic.algorithms.Reservations;
import dev.phasic.parallel.IndexedRandom;
import dev.phasic.parallel.Pack;
import java.util.List;
import java.util.stream.IntStream;

/** Sells blocks of adjacent seats in parallel, with the same result as serving the requests in order. */
public final class Bookings implements Reservations.Step {
    private final List<Request> requests;
    private final boolean[] sold;
    private final boolean[] granted;

    /** A request for adjacent seats, which is granted either in full or not at all. */
    record Request(int first, int count) {
        IntStream seats() {
            return IntStream.range(first, first + count);
        }
    }

    private Bookings(List<Request> requests, int seats) {
        this.requests = requests;
        sold = new boolean[seats];
        granted = new boolean[requests.size()];
    }

    /** Returns the indices of the requests that one clerk would grant, taking them in order. */
    static int[] grant(List<Request> requests, int seats) {
        var bookings = new Bookings(requests, seats);
        Reservations.run(requests.size(), seats, bookings);
        return Pack.indices(bookings.granted);
    }

    @Override
    public boolean reserve(int index, Reservations.Turn turn) {
        if (requests.get(index).seats().anyMatch(seat -> sold[seat])) {
            return false;
        }
        requests.get(index).seats().forEach(turn::reserve);
        return true;
    }

    @Override
    public boolean commit(int index, Reservations.Turn turn) {
        if (!requests.get(index).seats().allMatch(turn::holds)) {
            return false;
        }
        requests.get(index).seats().forEach(seat -> sold[seat] = true);
        granted[index] = true;
        return true;
    }

    static List<Request> randomRequests(int count, int seats) {
        IndexedRandom random = IndexedRandom.of(1);
        return IntStream.range(0, count)
                .mapToObj(i -> new Request(random.intAt(2L * i, seats - 3), 1 + random.intAt(2L * i + 1, 4)))
                .toList();
    }

    public static void main(String[] args) {
        int seats = 1_000_000;
        List<Request> requests = randomRequests(seats, seats);
        System.out.println(grant(requests, seats).length + " of " + requests.size() + " requests were granted");
    }
}

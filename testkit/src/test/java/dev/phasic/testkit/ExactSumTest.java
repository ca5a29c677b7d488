package dev.phasic.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.phasic.parallel.ExactAdder;
import dev.phasic.parallel.ExactSum;
import dev.phasic.parallel.Parallel;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class ExactSumTest {
    private static final double MAX = Double.MAX_VALUE;
    private static final double INFINITY = Double.POSITIVE_INFINITY;

    /** Every way to add the terms. Boxed doubles are equal only if their bits are. */
    private static List<Double> sums(double... terms) {
        var adder = new ExactAdder();
        Parallel.forEach(0, terms.length, i -> adder.add(terms[i]));
        var merged = new ExactSum();
        for (int start = 0; start < terms.length; start += 7) {
            var part = new ExactSum();
            Arrays.stream(terms, start, Math.min(terms.length, start + 7)).forEach(part::add);
            merged.add(start % 70 == 0 ? copy(part) : part);
        }
        return List.of(
                ExactSum.of(terms),
                ExactSum.of(terms.length, 1, i -> terms[terms.length - 1 - i]),
                DoubleStream.of(terms).boxed().parallel().collect(ExactSum.collector(term -> term)),
                copy(merged).doubleValue(),
                copy(adder).sum(),
                adder.sumThenReset());
    }

    @SuppressWarnings("unchecked")
    private static <T> T copy(T original) {
        var bytes = new ByteArrayOutputStream();
        try (var out = new ObjectOutputStream(bytes)) {
            out.writeObject(original);
        } catch (IOException e) {
            throw new AssertionError(e);
        }
        return (T) read(bytes.toByteArray());
    }

    private static Object read(byte[] bytes) {
        try (var in = new ObjectInputStream(new ByteArrayInputStream(bytes))) {
            return in.readObject();
        } catch (IOException | ClassNotFoundException e) {
            throw new AssertionError(e);
        }
    }

    @Property(seed = "1", tries = 400)
    void equalsTheTrueSumRoundedOnce(
            @ForAll @IntRange(min = 1, max = 200) int length,
            @ForAll @IntRange(min = -1100, max = 1023) int top,
            @ForAll @IntRange(max = 11) int spreadBits,
            @ForAll @IntRange(min = 1, max = 53) int precision,
            @ForAll Random random,
            @ForAll Schedule schedule) {
        // Few significant bits make ties, and negated repeats make cancellation.
        double[] terms = new double[length];
        for (int i = 0; i < length; i++) {
            double fraction = Math.scalb((double) (random.nextLong() >> (63 - precision) | 1), -precision);
            terms[i] = i > 0 && random.nextInt(3) == 0
                    ? -terms[random.nextInt(i)]
                    : Math.scalb(fraction, top - random.nextInt(1 << spreadBits));
        }
        terms[0] = terms[0] == 0 ? 0 : terms[0];
        BigDecimal exact = DoubleStream.of(terms).mapToObj(BigDecimal::new).reduce(BigDecimal.ZERO, BigDecimal::add);
        assertThat(schedule.run(() -> sums(terms))).containsOnly(Double.parseDouble(exact.toString()));
    }

    @Example
    void halfwayCasesGoToEven() {
        assertThat(sums(1, 0x1p-53)).containsOnly(1.0);
        assertThat(sums(1, 0x1p-53, Double.MIN_VALUE)).containsOnly(Math.nextUp(1.0));
        assertThat(sums(Math.nextUp(1.0), 0x1p-53)).containsOnly(1 + 0x1p-51);
        assertThat(sums(-1, 0x1p-54)).containsOnly(-1.0);
        assertThat(sums(MAX, 0x1p970)).containsOnly(INFINITY);
        assertThat(sums(MAX, 0x1p970, -Double.MIN_VALUE)).containsOnly(MAX);
    }

    @Example
    void specialValuesAddAsInIeeeArithmetic() {
        assertThat(sums(MAX, MAX, MAX, -MAX, -MAX)).containsOnly(MAX);
        assertThat(sums(-MAX, -MAX)).containsOnly(-INFINITY);
        assertThat(sums(INFINITY, -MAX, -MAX)).containsOnly(INFINITY);
        assertThat(sums(INFINITY, -INFINITY)).containsOnly(Double.NaN);
        assertThat(sums(1, Double.NaN)).containsOnly(Double.NaN);
        assertThat(sums(Double.MIN_NORMAL, -Double.MIN_VALUE)).containsOnly(Math.nextDown(Double.MIN_NORMAL));
        assertThat(sums(-0.0, -0.0)).containsOnly(-0.0);
        assertThat(sums(-0.0, 0.0)).containsOnly(0.0);
        assertThat(sums(-1, 1)).containsOnly(0.0);
        assertThat(sums()).containsOnly(0.0);
    }

    @Example
    void manyTermsCarry() {
        double[] terms = new double[1 << 16];
        Arrays.fill(terms, -Math.nextDown(2.0));
        assertThat(Parallel.withThreads(4, () -> sums(terms))).containsOnly(terms.length * terms[0]);

        var sum = new ExactSum();
        sum.add(terms[0]);
        for (int doubling = 0; doubling < 500; doubling++) {
            sum.add(sum);
        }
        sum.add(-terms[0] * 0x1p500);
        sum.add(0.1);
        var tenth = new ExactSum();
        tenth.add(0.1);
        assertThat(sum)
                .isEqualTo(tenth)
                .hasSameHashCodeAs(tenth)
                .hasToString("0.1")
                .isNotEqualTo(new ExactSum());
    }

    @Example
    void theFirstSerialFormCanBeRead() {
        // An adder of 1e100 and -0.5, which holds the form of a sum.
        var adder = (ExactAdder) read(Base64.getMimeDecoder().decode("""
                rO0ABXNyACNkZXYucGhhc2ljLnBhcmFsbGVsLkV4YWN0QWRkZXIkRm9ybQAAAAAAAAAAAgABTAADc3VtdAAeTGRldi9waGFzaWMv
                cGFyYWxsZWwvRXhhY3RTdW07eHBzcgAhZGV2LnBoYXNpYy5wYXJhbGxlbC5FeGFjdFN1bSRGb3JtAAAAAAAAAAACAANJAAVraW5k
                c0kABXNoaWZ0TAADb2RkdAAWTGphdmEvbWF0aC9CaWdJbnRlZ2VyO3hwAAAAAQAABDFzcgAUamF2YS5tYXRoLkJpZ0ludGVnZXKM
                /J8fqTv7HQMABkkACGJpdENvdW50SQAJYml0TGVuZ3RoSQATZmlyc3ROb256ZXJvQnl0ZU51bUkADGxvd2VzdFNldEJpdEkABnNp
                Z251bVsACW1hZ25pdHVkZXQAAltCeHIAEGphdmEubGFuZy5OdW1iZXKGrJUdC5TgiwIAAHhw///////////////+/////gAAAAF1
                cgACW0Ks8xf4BghU4AIAAHhwAAAAKiSTWksphvn//////////////////////////////////////////////3g=
                """));
        adder.add(-1e100);
        assertThat(adder.sum()).isEqualTo(-0.5);
    }
}

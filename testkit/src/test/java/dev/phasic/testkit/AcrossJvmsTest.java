package dev.phasic.testkit;

import static dev.phasic.testkit.Determinism.assertSameAcrossJvms;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.Callable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AcrossJvmsTest {
    @AfterEach
    void noProcessIsLeft() {
        assertThat(ProcessHandle.current().descendants()).isEmpty();
    }

    @ParameterizedTest
    @EnumSource
    void namesTheCause(JvmMistake mistake) {
        if (mistake == JvmMistake.NONE) {
            assertSameAcrossJvms(mistake.computation);
        } else {
            assertThatThrownBy(() -> assertSameAcrossJvms(mistake.computation)).hasMessageContaining(mistake.cause);
        }
    }

    static final class Failing implements Callable<Object> {
        @Override
        public Object call() throws IOException {
            throw new IOException("no census file");
        }
    }

    static final class Exiting implements Callable<Object> {
        @Override
        @SuppressWarnings("SystemExitOutsideMain")
        public Object call() {
            System.out.println("giving up");
            System.exit(3);
            return null;
        }
    }

    static final class Endless implements Callable<Object> {
        @Override
        public Object call() throws InterruptedException {
            Thread.sleep(Long.MAX_VALUE);
            return null;
        }
    }

    record NeedsArguments(int size) implements Callable<Object> {
        @Override
        public Object call() {
            return size;
        }
    }

    @Test
    void saysWhyThereIsNoResult() {
        assertThatThrownBy(() -> assertSameAcrossJvms(Failing.class))
                .hasMessageContainingAll("java.io.IOException: no census file", "Failing.call");
        assertThatThrownBy(() -> assertSameAcrossJvms(Exiting.class)).hasMessageContainingAll("status 3", "giving up");
        assertThatThrownBy(() -> assertSameAcrossJvms(Endless.class, Duration.ofSeconds(1)))
                .hasMessageContaining("did not end within 1.0 seconds");
        assertThatThrownBy(() -> assertSameAcrossJvms(NeedsArguments.class))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("no arguments");
    }
}

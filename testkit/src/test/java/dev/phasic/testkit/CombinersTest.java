package dev.phasic.testkit;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class CombinersTest {
    @Test
    void passesSumsAndExtremes() {
        assertThatCode(() -> Combiners.assertCommutativeAndAssociativeOnLongs(Long::sum))
                .doesNotThrowAnyException();
        assertThatCode(() -> Combiners.assertCommutativeAndAssociativeOnInts(Math::min))
                .doesNotThrowAnyException();
    }

    @Test
    void catchesACombinerThatIsNotCommutative() {
        assertThatThrownBy(() -> Combiners.assertCommutativeAndAssociative(String::concat, List.of("a", "b")))
                .hasMessage("The combiner is not commutative: f(a, b) = ab, but f(b, a) = ba");
        assertThatThrownBy(() -> Combiners.assertCommutativeAndAssociativeOnInts((older, newer) -> newer))
                .hasMessageContaining("not commutative");
    }

    @Test
    void catchesACombinerThatIsNotAssociative() {
        assertThatThrownBy(() -> Combiners.assertCommutativeAndAssociative(Double::sum, List.of(0.1, 0.2, 0.3)))
                .hasMessageContaining("not associative");
        assertThatThrownBy(() -> Combiners.assertCommutativeAndAssociativeOnLongs((a, b) -> (a + b) / 2))
                .hasMessageContaining("not associative");
    }
}

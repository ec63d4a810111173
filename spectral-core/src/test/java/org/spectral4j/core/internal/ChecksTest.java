package org.spectral4j.core.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.function.DoubleConsumer;
import org.junit.jupiter.api.Test;

class ChecksTest {
    @Test
    void everyCheckRejectsNaN() {
        List<DoubleConsumer> checks = List.of(
                v -> Checks.notNaN("v", v),
                v -> Checks.finite("v", v),
                v -> Checks.positive("v", v),
                v -> Checks.positiveOrInfinite("v", v),
                v -> Checks.nonNegative("v", v),
                v -> Checks.nonNegative("v", new double[] {v}),
                v -> Checks.increasing("v", new double[] {0, v}),
                v -> Checks.inRange("v", v, 0, 1),
                v -> Checks.strictlyBetween("v", v, 0, 1));
        for (DoubleConsumer check : checks) {
            check.accept(0.5);
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> check.accept(Double.NaN))
                    .withMessageStartingWith("v")
                    .withMessageEndingWith("NaN");
        }
    }

    @Test
    void aMessageGivesNameRuleAndValue() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Checks.positive("lambda", -1))
                .withMessage("lambda must be positive and finite, was -1.0");
    }

    @Test
    void workTooLargeForTheHeapIsRefusedWithItsSize() {
        assertThat(Memory.arrayLength(1000, () -> "a row")).isEqualTo(1000);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Memory.requireDoubles(0x1p40, () -> "a big matrix"))
                .withMessageStartingWith("a big matrix needs 8388608 MiB");
    }
}

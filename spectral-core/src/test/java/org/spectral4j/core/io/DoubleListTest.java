package org.spectral4j.core.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class DoubleListTest {
    @Property(seed = "21", tries = 300)
    void holdsWhatWasAdded(
            @ForAll @IntRange(min = 1, max = 400) int period,
            @ForAll @IntRange(min = 1, max = 400) int run,
            @ForAll @IntRange(max = 2000) int breakAt) {
        double[] values = IntStream.range(0, 1500)
                .mapToDouble(i -> i == breakAt ? Double.NaN : i / run % period)
                .toArray();
        DoubleList list = new DoubleList();
        Arrays.stream(values).forEach(list::add);
        assertThat(Arrays.equals(list.toArray(), values)).isTrue();
        list.releaseBefore(1000);
        assertThat(list.get(1000)).isEqualTo(Double.valueOf(values[1000]));
    }

    @Test
    void anAxisAndACoordinateInLongFormTakeLittleRoom() {
        DoubleList axis = new DoubleList();
        DoubleList coordinate = new DoubleList();
        for (int i = 0; i < 1_000_000; i++) {
            axis.add(i % 1000);
            coordinate.add(i / 1000);
        }
        assertThat(axis.footprint()).isLessThan(1200);
        assertThat(coordinate.footprint()).isLessThan(170_000);
    }
}

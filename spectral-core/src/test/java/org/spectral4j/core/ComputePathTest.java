package org.spectral4j.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.spectral4j.testkit.ForkedJvm;

class ComputePathTest {
    @Test
    void followsTheIncubatorModule() {
        boolean present = ModuleLayer.boot().findModule("jdk.incubator.vector").isPresent();

        assertThat(ComputePath.active()).isEqualTo(present ? ComputePath.VECTOR : ComputePath.PLAIN);
    }

    @Test
    void aPropertyForcesThePlainPath() throws Exception {
        assertThat(ForkedJvm.run(PrintPath.class, List.of("-Dspectral4j.plain=true")))
                .isEqualTo("PLAIN");
    }

    static final class PrintPath {
        private PrintPath() {}

        public static void main(String[] arguments) {
            System.out.print(ComputePath.active());
        }
    }
}

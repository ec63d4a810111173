package org.spectral4j.densities;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The samples that a density keeps must never show. */
class KeptSamplesTest {
    /** More temperatures than are kept. */
    private static final int QUERIES = 24;

    private static SpectralDensity fresh() {
        return SpectralDensity.of(w -> w / (1 + w * w)).plus(SpectralDensity.lorentzian(1, 2, 2e-4));
    }

    private static List<Object> query(SpectralDensity j, int index) {
        double beta = 1 + index % 12;
        return List.of(
                j.correlation(Math.pow(10, 2 - index), beta), WeakCoupling.of(j).deltaPrime(0.5, beta));
    }

    @Test
    void giveTheBitsOfAFreshDensityToRacingThreads() throws Exception {
        SpectralDensity shared = fresh();
        List<Callable<List<Object>>> queries = IntStream.range(0, QUERIES)
                .<Callable<List<Object>>>mapToObj(index -> () -> query(shared, index))
                .toList();
        ExecutorService threads = Executors.newFixedThreadPool(4);
        try {
            List<Future<List<Object>>> answers = threads.invokeAll(queries);
            for (int index = 0; index < QUERIES; index++) {
                assertThat(answers.get(index).get()).isEqualTo(query(fresh(), index));
            }
        } finally {
            threads.shutdownNow();
        }
    }

    @Test
    void areNotSerialized() throws IOException {
        SpectralDensity used = fresh();
        query(used, 0);
        used.frequencyCutoff(1e-3);

        assertThat(serialized(used)).isEqualTo(serialized(fresh()));
    }

    private static byte[] serialized(SpectralDensity density) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ObjectOutputStream out = new ObjectOutputStream(bytes)) {
            out.writeObject(density);
        }
        return bytes.toByteArray();
    }
}

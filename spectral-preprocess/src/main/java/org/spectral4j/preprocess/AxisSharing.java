package org.spectral4j.preprocess;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import org.spectral4j.core.Spectrum;
import org.spectral4j.core.SpectrumBatch;

/**
 * Lets the results of a batch hold one axis between them. A step that builds an axis for each would double the memory.
 */
final class AxisSharing {
    private final AtomicReference<@Nullable Spectrum> firstResult = new AtomicReference<>();

    /** Returns equal spectra. Those on the axis of the first result that any thread brought now share it. */
    List<Spectrum> share(List<Spectrum> results) {
        firstResult.compareAndSet(null, results.get(0));
        Spectrum owner = Objects.requireNonNull(firstResult.get());
        return results.stream()
                .map(result -> result.hasSameX(owner)
                        ? SpectrumBatch.of(List.of(owner, result)).get(1)
                        : result)
                .toList();
    }
}

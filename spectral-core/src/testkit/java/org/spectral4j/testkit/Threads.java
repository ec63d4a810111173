package org.spectral4j.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;

/** Checks on how work behaves in pools and under interruption. */
public final class Threads {
    private Threads() {}

    /** Runs the work on a thread of a new pool. */
    public static <T> T inPool(int threads, Supplier<T> work) {
        ForkJoinPool pool = new ForkJoinPool(threads);
        try {
            return CompletableFuture.supplyAsync(work, pool).join();
        } finally {
            pool.shutdownNow();
        }
    }

    /** Requires the work to stop on an interrupted thread, and to leave the flag set. */
    public static void assertStopsOnInterruption(Runnable work) {
        Thread.currentThread().interrupt();
        try {
            assertThatExceptionOfType(CancellationException.class).isThrownBy(work::run);
            assertThat(Thread.currentThread().isInterrupted())
                    .as("interrupt flag")
                    .isTrue();
        } finally {
            Thread.interrupted();
        }
    }
}

package org.spectral4j.cars.internal;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.spectral4j.core.internal.Fft;
import org.spectral4j.core.internal.Interruption;
import org.spectral4j.core.internal.kernel.DenseKernels;

/** The convolution ∫ f(x − u)·P(u) du of signals on one grid with a profile P of unit area. */
public final class Convolution {
    private static final DenseKernels DENSE = DenseKernels.get();

    /** Beyond this many weights the FFT is faster. */
    private static final int LONGEST_DIRECT = 192;

    /** The weights, for falling u. */
    private final double[] weights;

    /** The u of the first weight, in steps. */
    private final long highest;

    /**
     * Takes a shape that is zero outside [from, to], the offset by which it is moved, and how finely to sample it.
     * The shape is integrated against the signal's interpolant, so a spike narrower than the step keeps its offset.
     */
    public Convolution(
            DoubleUnaryOperator shape, double offset, double from, double to, double resolution, double step) {
        highest = (long) Math.floor((offset + to) / step) + Stencil.SIZE / 2 + 1;
        weights = new double[(int) (highest - (long) Math.floor((offset + from) / step)) + Stencil.SIZE / 2 + 1];
        double parts = Math.ceil(step / resolution);
        double fine = step / parts;
        // The samples stand on multiples of the fine step, counted from the one nearest to the offset.
        double phase = Math.IEEEremainder(offset, fine);
        double nearest = Math.rint((offset - phase) / fine);
        double area = 0;
        for (long i = Math.round((from + phase) / fine); i <= Math.round((to + phase) / fine); i++) {
            double x = i * fine - phase;
            double covered = Math.max(0, Math.min(x + fine / 2, to) - Math.max(x - fine / 2, from));
            double mass = covered * shape.applyAsDouble(Math.max(from, Math.min(to, x)));
            spread((nearest + i) / parts, mass);
            area += mass;
        }
        double total = area;
        Arrays.setAll(weights, i -> weights[i] / total);
    }

    private void spread(double place, double mass) {
        long cell = (long) Math.floor(place);
        if (place == cell) {
            weights[(int) (highest - cell)] += mass;
            return;
        }
        for (int k = 0; k < Stencil.SIZE; k++) {
            weights[(int) (highest - cell) + Stencil.BEFORE - k] += mass * Stencil.weight(k, place - cell);
        }
    }

    /** Convolves a signal, which loses the profile's reach and up to {@link Signal#MARGIN} samples at each end. */
    public Signal apply(Signal signal) {
        double[] values = signal.values();
        double[] result = new double[values.length - weights.length + 1];
        if (weights.length <= LONGEST_DIRECT) {
            for (int i = 0; i < result.length; i++) {
                result[i] = DENSE.dot(weights, 0, values, i, weights.length);
            }
        } else {
            overlapSave(values, result);
        }
        return new Signal(signal.step(), signal.first() + highest, result);
    }

    /** Each transform takes two blocks, as its real and imaginary parts. */
    private void overlapSave(double[] values, double[] result) {
        int wanted = Math.min(3 * weights.length, weights.length + (result.length + 1) / 2);
        Fft fft = Fft.of(2 * Integer.highestOneBit(wanted));
        int block = fft.length() - weights.length + 1;
        double[] response = new double[2 * fft.length()];
        for (int i = 0; i < weights.length; i++) {
            response[2 * i] = weights[weights.length - 1 - i];
        }
        fft.forward(response);
        double[] data = new double[response.length];
        for (int start = 0; start < result.length; start += 2 * block) {
            Interruption.check();
            for (int i = 0; i < data.length; i++) {
                int source = start + (i & 1) * block + (i >> 1);
                data[i] = source < values.length ? values[source] : 0;
            }
            fft.forward(data);
            Fft.multiply(data, response);
            fft.inverse(data);
            for (int i = 0; i < 2 * block && start + i < result.length; i++) {
                result[start + i] = data[2 * (weights.length - 1 + i % block) + i / block];
            }
        }
    }
}

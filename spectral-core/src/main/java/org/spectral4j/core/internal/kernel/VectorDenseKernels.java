package org.spectral4j.core.internal.kernel;

import static org.spectral4j.core.internal.kernel.Elementary.LN2_HIGH;
import static org.spectral4j.core.internal.kernel.Elementary.LN2_LOW;
import static org.spectral4j.core.internal.kernel.Elementary.LOG2_E;
import static org.spectral4j.core.internal.kernel.Elementary.MANTISSA_BITS;
import static org.spectral4j.core.internal.kernel.Elementary.ROUNDER;

import java.util.stream.IntStream;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.LongVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The dense kernels on the Vector API. Vectors never cross a call: if the JIT did not inline it, each would be boxed.
 */
final class VectorDenseKernels implements DenseKernels {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    private static final double EXP_OVERFLOW = 710;
    private static final int LOG_TERMS = 10;
    private static final int DEGREE = 13;
    private static final long BITS_OF_HALF = Double.doubleToRawLongBits(0.5);

    /** 2/k!, for 2·exp(r) on |r| ≤ (ln 2)/2. The other factor is then 2ⁿ⁻¹, which is finite up to n = 1024. */
    private static final double[] TAYLOR = doubledTaylorCoefficients(DEGREE);

    private static final long BITS_OF_ROOT_HALF = Double.doubleToRawLongBits(Math.sqrt(0.5));
    private static final long BITS_OF_ROUNDER = Double.doubleToRawLongBits(ROUNDER);

    /** 2/3, 2/5, …: the series of 2·artanh(s)/s in s², after its first term, for |s| ≤ 0.172. */
    private static final double[] ARTANH = IntStream.rangeClosed(1, LOG_TERMS)
            .mapToDouble(k -> 2.0 / (2 * k + 1))
            .toArray();

    /** Room to add up the lanes of a vector in a fixed order. */
    private static final ThreadLocal<double[]> LANE_BUFFER = ThreadLocal.withInitial(() -> new double[LANES]);

    private static double[] doubledTaylorCoefficients(int degree) {
        double[] coefficients = new double[degree + 1];
        coefficients[0] = 2;
        for (int k = 1; k <= degree; k++) {
            coefficients[k] = coefficients[k - 1] / k;
        }
        return coefficients;
    }

    @Override
    public double dot(double[] a, double[] b, int length) {
        return dot(a, 0, b, 0, length);
    }

    @Override
    public double dot(double[] a, int aFrom, double[] b, int bFrom, int length) {
        DoubleVector even = DoubleVector.zero(SPECIES);
        DoubleVector odd = even;
        int i = 0;
        for (; i <= length - 2 * LANES; i += 2 * LANES) {
            even = DoubleVector.fromArray(SPECIES, a, aFrom + i)
                    .fma(DoubleVector.fromArray(SPECIES, b, bFrom + i), even);
            odd = DoubleVector.fromArray(SPECIES, a, aFrom + i + LANES)
                    .fma(DoubleVector.fromArray(SPECIES, b, bFrom + i + LANES), odd);
        }
        double[] lanes = LANE_BUFFER.get();
        even.add(odd).intoArray(lanes, 0);
        double sum = 0;
        for (double lane : lanes) {
            sum += lane;
        }
        for (; i < length; i++) {
            sum += a[aFrom + i] * b[bFrom + i];
        }
        return sum;
    }

    @Override
    public void addScaled(double factor, double[] x, double[] y, int length) {
        DoubleVector factors = DoubleVector.broadcast(SPECIES, factor);
        int i = 0;
        for (; i <= length - LANES; i += LANES) {
            DoubleVector.fromArray(SPECIES, x, i)
                    .fma(factors, DoubleVector.fromArray(SPECIES, y, i))
                    .intoArray(y, i);
        }
        for (; i < length; i++) {
            y[i] = Math.fma(factor, x[i], y[i]);
        }
    }

    /** exp(x) = 2ⁿ·exp(r), with n the integer nearest to x/ln 2. */
    @Override
    public void exp(double[] values, int length) {
        int i = 0;
        for (; i <= length - LANES; i += LANES) {
            DoubleVector given = DoubleVector.fromArray(SPECIES, values, i);
            VectorMask<Double> tiny = given.lt(EXP_UNDERFLOW);
            DoubleVector x = given.blend(EXP_OVERFLOW, given.compare(VectorOperators.GT, EXP_OVERFLOW))
                    .blend(0, tiny);
            DoubleVector shifted = x.mul(LOG2_E).add(ROUNDER);
            DoubleVector n = shifted.sub(ROUNDER);
            DoubleVector r =
                    n.fma(DoubleVector.broadcast(SPECIES, -LN2_HIGH), x).sub(n.mul(LN2_LOW));
            DoubleVector sum = DoubleVector.broadcast(SPECIES, TAYLOR[DEGREE]);
            for (int k = DEGREE - 1; k >= 0; k--) {
                sum = sum.fma(r, DoubleVector.broadcast(SPECIES, TAYLOR[k]));
            }
            DoubleVector power = shifted.reinterpretAsLongs()
                    .lanewise(VectorOperators.LSHL, MANTISSA_BITS)
                    .add(BITS_OF_HALF)
                    .reinterpretAsDoubles();
            sum.mul(power).blend(0, tiny).intoArray(values, i);
        }
        for (; i < length; i++) {
            values[i] = Elementary.exp(values[i]);
        }
    }

    /** ln x = n·ln 2 + ln(1 + f), with 1 + f from √½ to √2, and ln(1 + f) = 2·artanh(f/(2 + f)). */
    @Override
    public void log(double[] values, int length) {
        int i = 0;
        for (; i <= length - LANES; i += LANES) {
            DoubleVector x = DoubleVector.fromArray(SPECIES, values, i);
            LongVector bits = x.reinterpretAsLongs();
            LongVector exponent = bits.sub(BITS_OF_ROOT_HALF).lanewise(VectorOperators.ASHR, MANTISSA_BITS);
            DoubleVector n =
                    exponent.add(BITS_OF_ROUNDER).reinterpretAsDoubles().sub(ROUNDER);
            DoubleVector f = bits.sub(exponent.lanewise(VectorOperators.LSHL, MANTISSA_BITS))
                    .reinterpretAsDoubles()
                    .sub(1);
            DoubleVector s = f.div(f.add(2));
            DoubleVector square = s.mul(s);
            DoubleVector tail = DoubleVector.broadcast(SPECIES, ARTANH[LOG_TERMS - 1]);
            for (int k = LOG_TERMS - 2; k >= 0; k--) {
                tail = tail.fma(square, DoubleVector.broadcast(SPECIES, ARTANH[k]));
            }
            DoubleVector reduced = f.sub(s.mul(f.sub(tail.mul(square))).sub(n.mul(LN2_LOW)));
            n.mul(LN2_HIGH)
                    .add(reduced)
                    .blend(Double.NEGATIVE_INFINITY, x.eq(0))
                    .intoArray(values, i);
        }
        for (; i < length; i++) {
            values[i] = Math.log(values[i]);
        }
    }
}

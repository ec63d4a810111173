package org.spectral4j.core.internal.kernel;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * The dense kernels on the Vector API. Vectors never cross a call: if the JIT did not inline it, each would be boxed.
 */
final class VectorDenseKernels implements DenseKernels {
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();

    /** Adding 1.5·2⁵² rounds to an integer and leaves it in the low bits. */
    private static final double ROUNDER = 0x1.8p52;

    private static final double LOG2_E = 1.4426950408889634;
    private static final double LN2_HIGH = 0x1.62e42fefa39efp-1;
    private static final double LN2_LOW = 0x1.abc9e3b39803fp-56;
    private static final double EXP_OVERFLOW = 710;
    private static final int DEGREE = 13;
    private static final int MANTISSA_BITS = 52;
    private static final long BITS_OF_HALF = Double.doubleToRawLongBits(0.5);

    /** 2/k!, for 2·exp(r) on |r| ≤ (ln 2)/2. The other factor is then 2ⁿ⁻¹, which is finite up to n = 1024. */
    private static final double[] TAYLOR = doubledTaylorCoefficients(DEGREE);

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
            DoubleVector x = given.max(EXP_UNDERFLOW).min(EXP_OVERFLOW);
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
            sum.mul(power).blend(0, given.lt(EXP_UNDERFLOW)).intoArray(values, i);
        }
        for (; i < length; i++) {
            values[i] = PlainDenseKernels.flushedExp(values[i]);
        }
    }
}

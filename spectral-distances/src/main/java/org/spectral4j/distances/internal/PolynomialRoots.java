package org.spectral4j.distances.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.apache.commons.numbers.complex.Complex;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.SpecializedOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.spectral4j.core.ConvergenceException;
import org.spectral4j.core.internal.Interruption;
import org.spectral4j.core.internal.Memory;

/**
 * Goes between a real polynomial and its roots. The Laguerre solver of Commons Math can loop without end, and EJML's
 * root finder neither balances nor polishes.
 */
public final class PolynomialRoots {
    /** The order in which roots are listed and paired. */
    public static final Comparator<Complex> BY_IMAGINARY_PART =
            Comparator.comparingDouble((Complex z) -> z.imag() + 0.0).thenComparingDouble(Complex::real);

    private static final int MOST_NEWTON_STEPS = 4;
    private static final int MOST_ATTEMPTS = 4;
    private static final double WORST_RESIDUAL = 1e-6;

    private PolynomialRoots() {}

    /** The roots of a monic polynomial, whose coefficients run from the highest power down. */
    public static Complex[] of(double[] monic) {
        int degree = monic.length - 1;
        while (monic[degree] == 0) {
            degree--;
        }
        double[] deflated = Arrays.copyOf(monic, degree + 1);
        Complex[] estimates = degree == 0 ? new Complex[0] : eigenvalues(deflated);
        List<Complex> roots = new ArrayList<>(Collections.nCopies(monic.length - 1 - degree, Complex.ZERO));
        for (int k = 0; k < degree; k++) {
            if (estimates[k].imag() == 0) {
                roots.add(Complex.ofCartesian(polish(deflated, estimates, k).real(), 0));
            } else if (estimates[k].imag() > 0) {
                Complex root = polish(deflated, estimates, k);
                roots.add(root);
                roots.add(root.conj());
            }
        }
        if (!roots.stream().allMatch(root -> isRoot(monic, root))) {
            throw failure(degree);
        }
        roots.sort(BY_IMAGINARY_PART);
        return roots.toArray(Complex[]::new);
    }

    /** Whether the terms cancel. Eigenvalues are only accurate beside the largest, so a tiny one can be noise. */
    private static boolean isRoot(double[] monic, Complex z) {
        boolean inside = z.norm() <= 1;
        Complex x = inside ? z : Complex.ONE.divide(z);
        double radius = x.abs();
        Complex sum = Complex.ZERO;
        double size = 0;
        for (int j = 0; j < monic.length; j++) {
            double coefficient = monic[inside ? j : monic.length - 1 - j];
            sum = sum.multiply(x).add(coefficient);
            size = size * radius + Math.abs(coefficient);
        }
        return sum.abs() <= WORST_RESIDUAL * size;
    }

    private static ConvergenceException failure(int degree) {
        return new ConvergenceException("the roots of a polynomial of degree " + degree
                + " did not converge; its coefficients may span too many orders of magnitude");
    }

    /** The coefficients of ∏(x − root), from the highest power down. */
    public static Complex[] expand(List<Complex> roots) {
        Complex[] coefficients = new Complex[roots.size() + 1];
        Arrays.fill(coefficients, Complex.ZERO);
        coefficients[0] = Complex.ONE;
        int degree = 0;
        for (Complex root : farthestFirst(roots)) {
            for (int j = ++degree; j > 0; j--) {
                coefficients[j] = coefficients[j].subtract(coefficients[j - 1].multiply(root));
            }
        }
        return coefficients;
    }

    /**
     * Leja's order: each root is as far as can be from those before it. Neighbors taken in turn would build partial
     * products with huge coefficients, which then cancel.
     */
    private static Complex[] farthestFirst(List<Complex> roots) {
        Complex[] ordered = roots.toArray(Complex[]::new);
        double[] score = new double[ordered.length];
        for (int next = 1; next < ordered.length; next++) {
            int best = next;
            for (int j = next; j < ordered.length; j++) {
                score[j] += Math.log(ordered[j].subtract(ordered[next - 1]).norm());
                best = score[j] > score[best] ? j : best;
            }
            Collections.swap(Arrays.asList(ordered), next, best);
            score[best] = score[next];
        }
        return ordered;
    }

    private static Complex[] eigenvalues(double[] monic) {
        int n = monic.length - 1;
        Memory.requireDoubles(4.0 * n * n, () -> "finding the roots of a polynomial of degree " + n);
        Interruption.check();
        DMatrixRMaj companion = new DMatrixRMaj(n, n);
        for (int j = 0; j < n; j++) {
            companion.set(0, j, -monic[j + 1]);
            if (j > 0) {
                companion.set(j, j - 1, 1);
            }
        }
        balance(companion);
        EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(n, false, false);
        for (int attempt = 1; !eigen.decompose(companion.copy()); attempt++) {
            if (attempt == MOST_ATTEMPTS) {
                throw failure(n);
            }
            companion = reflect(companion, attempt);
        }
        Complex[] values = new Complex[n];
        for (int k = 0; k < n; k++) {
            Complex_F64 value = eigen.getEigenvalue(k);
            values[k] = Complex.ofCartesian(value.real, value.imaginary);
        }
        return values;
    }

    /** A similar matrix without the symmetry on which EJML's shifts can stall. */
    private static DMatrixRMaj reflect(DMatrixRMaj matrix, int attempt) {
        DMatrixRMaj normal = new DMatrixRMaj(matrix.numRows, 1);
        Arrays.setAll(normal.data, i -> Math.sin(attempt * (i + 1.0)));
        DMatrixRMaj mirror = SpecializedOps_DDRM.createReflector(normal, 2 / CommonOps_DDRM.dot(normal, normal));
        return CommonOps_DDRM.mult(mirror, CommonOps_DDRM.mult(matrix, mirror, null), null);
    }

    /** Scales rows and columns by powers of two, which is exact, until their norms are alike. */
    private static void balance(DMatrixRMaj matrix) {
        boolean changed = true;
        while (changed) {
            changed = false;
            for (int i = 0; i < matrix.numRows; i++) {
                changed |= balance(matrix, i);
            }
        }
    }

    private static boolean balance(DMatrixRMaj matrix, int i) {
        double row = 0;
        double column = 0;
        for (int j = 0; j < matrix.numRows; j++) {
            if (j != i) {
                row += Math.abs(matrix.get(i, j));
                column += Math.abs(matrix.get(j, i));
            }
        }
        double factor = Math.scalb(1.0, (Math.getExponent(row) - Math.getExponent(column)) / 2);
        if (!(column * factor + row / factor < 0.95 * (column + row))) {
            return false;
        }
        for (int j = 0; j < matrix.numRows; j++) {
            if (j != i) {
                matrix.set(i, j, matrix.get(i, j) / factor);
                matrix.set(j, i, matrix.get(j, i) * factor);
            }
        }
        return true;
    }

    /** Takes only steps that are tiny beside the gap to the next root, since the errors within a cluster cancel. */
    private static Complex polish(double[] monic, Complex[] estimates, int k) {
        double squaredGap = Double.POSITIVE_INFINITY;
        for (int j = 0; j < estimates.length; j++) {
            if (j != k) {
                squaredGap =
                        Math.min(squaredGap, estimates[k].subtract(estimates[j]).norm());
            }
        }
        Complex root = estimates[k];
        for (int i = 0; i < MOST_NEWTON_STEPS; i++) {
            Complex step = newtonStep(monic, root);
            if (!(step.norm() < 1e-6 * squaredGap) || step.norm() <= 1e-32 * root.norm()) {
                break;
            }
            root = root.subtract(step);
        }
        return root;
    }

    /** p(z)/p′(z). Near a root p(z) is all rounding error, so Horner's rule carries that error along beside it. */
    private static Complex newtonStep(double[] monic, Complex z) {
        double re = 1;
        double im = 0;
        Complex error = Complex.ZERO;
        Complex slope = Complex.ZERO;
        for (int j = 1; j < monic.length; j++) {
            slope = slope.multiply(z).add(Complex.ofCartesian(re, im));
            double nextRe = re * z.real() - im * z.imag() + monic[j];
            double nextIm = re * z.imag() + im * z.real();
            error = error.multiply(z)
                    .add(Complex.ofCartesian(
                            MathArrays.linearCombination(re, z.real(), -im, z.imag(), monic[j], 1, -nextRe, 1),
                            MathArrays.linearCombination(re, z.imag(), im, z.real(), -nextIm, 1)));
            re = nextRe;
            im = nextIm;
        }
        return error.add(Complex.ofCartesian(re, im)).divide(slope);
    }
}

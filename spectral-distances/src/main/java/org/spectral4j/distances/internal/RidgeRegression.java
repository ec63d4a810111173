package org.spectral4j.distances.internal;

import java.util.Arrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.NormOps_DDRM;
import org.ejml.dense.row.decomposition.TriangularSolver_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;

/** The ridge regression of each sample on the n before it, and the adjoint of that map. */
public final class RidgeRegression {
    /** Beyond this condition number of the normal equations, even QR leaves only three digits. */
    private static final double SINGULAR = 1e26;

    private final LagMatrix lags;
    private final int order;

    /** R, row by row, with RᵀR = AᵀA + λI for the matrix A of past samples. */
    private final double[] factor;

    /** The vector that turns a row of the lag matrix into its prediction error. It ends in 1. */
    private final double[] filter;

    private RidgeRegression(LagMatrix lags, DMatrixRMaj factor, double[] projection) {
        this.lags = lags;
        this.order = factor.numRows;
        this.factor = factor.data;
        TriangularSolver_DDRM.solveU(this.factor, projection, order);
        this.filter = new double[order + 1];
        Arrays.setAll(filter, i -> i < order ? -projection[i] : 1);
    }

    /** Solves the normal equations where they are well conditioned, and by QR where they are not. */
    public static RidgeRegression of(double[] signal, int order, double ridge) {
        LagMatrix lags = LagMatrix.of(signal, order);
        DMatrixRMaj gram = lags.gram();
        DMatrixRMaj normal = CommonOps_DDRM.extract(gram, 0, order, 0, order);
        for (int i = 0; i < order; i++) {
            normal.add(i, i, ridge);
        }
        CholeskyDecomposition_F64<DMatrixRMaj> cholesky = DecompositionFactory_DDRM.chol(order, true);
        if (cholesky.decompose(normal)) {
            DMatrixRMaj lower = cholesky.getT(null);
            if (condition(lower) < LagMatrix.WORST_GRAM_CONDITION) {
                double[] projection = lastColumn(gram);
                TriangularSolver_DDRM.solveL(lower.data, projection, order);
                return new RidgeRegression(lags, CommonOps_DDRM.transpose(lower, null), projection);
            }
        }
        return byQr(lags, order, ridge);
    }

    private static RidgeRegression byQr(LagMatrix lags, int order, double ridge) {
        DMatrixRMaj triangle = lags.triangle(ridge);
        DMatrixRMaj upper = CommonOps_DDRM.extract(triangle, 0, order, 0, order);
        if (!(condition(CommonOps_DDRM.transpose(upper, null)) < SINGULAR)) {
            throw new IllegalArgumentException("the signal does not determine a model of order " + order
                    + "; lower the order, or raise the ridge above " + ridge);
        }
        return new RidgeRegression(lags, upper, lastColumn(triangle));
    }

    private static double[] lastColumn(DMatrixRMaj matrix) {
        int last = matrix.numCols - 1;
        return CommonOps_DDRM.extract(matrix, 0, last, last, last + 1).data;
    }

    /** An upper bound on the condition number of LLᵀ. */
    private static double condition(DMatrixRMaj lower) {
        DMatrixRMaj inverse = lower.copy();
        TriangularSolver_DDRM.invertLower(inverse.data, lower.numRows);
        double product = NormOps_DDRM.fastNormF(lower) * NormOps_DDRM.fastNormF(inverse);
        return product * product;
    }

    /** The coefficients {1, a₁, …, aₙ} of the model. */
    public double[] denominator() {
        double[] denominator = new double[order + 1];
        Arrays.setAll(denominator, lag -> filter[order - lag]);
        return denominator;
    }

    /**
     * Turns a gradient g in a₁ … aₙ into one in the signal. The fit keeps AᵀXa + λa at zero, so the result is the
     * gradient of −(Av)ᵀ(Xa) at fixed a and v = (AᵀA + λI)⁻¹g.
     */
    public double[] signalGradient(double[] coefficientGradient) {
        double[] adjoint = new double[order + 1];
        for (int i = 0; i < order; i++) {
            double sum = -coefficientGradient[order - 1 - i];
            for (int k = 0; k < i; k++) {
                sum -= factor[k * order + i] * adjoint[k];
            }
            adjoint[i] = sum / factor[i * order + i];
        }
        TriangularSolver_DDRM.solveU(factor, adjoint, order);
        return lags.productGradient(adjoint, filter);
    }
}

package org.spectral4j.distances.internal;

import java.util.Comparator;
import java.util.Objects;
import java.util.stream.IntStream;
import org.apache.commons.math3.util.MathArrays;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.spectral4j.core.ConvergenceException;

/** The eigenvalues of a symmetric matrix from the largest down, with their vectors. EJML leaves them unordered. */
public final class SymmetricEigen {
    private final EigenDecomposition_F64<DMatrixRMaj> eigen;
    private final double shift;
    private final int[] order;

    private SymmetricEigen(EigenDecomposition_F64<DMatrixRMaj> eigen, double shift) {
        this.eigen = eigen;
        this.shift = shift;
        this.order = IntStream.range(0, eigen.getNumberOfEigenvalues())
                .boxed()
                .sorted(Comparator.comparingDouble(k -> -eigen.getEigenvalue(k).real))
                .mapToInt(k -> k)
                .toArray();
    }

    /**
     * Decomposes a matrix, which is left as it is. EJML resolves each eigenvalue relative to its own size, which can
     * fail on the ever smaller rounding errors in a matrix of low rank. A shift of the diagonal ends that chase.
     */
    public static SymmetricEigen of(DMatrixRMaj matrix) {
        int n = matrix.numRows;
        for (double shift : new double[] {0, CommonOps_DDRM.elementMaxAbs(matrix)}) {
            DMatrixRMaj shifted = matrix.copy();
            for (int i = 0; i < n; i++) {
                shifted.add(i, i, shift);
            }
            EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(n, true, true);
            if (eigen.decompose(shifted)) {
                return new SymmetricEigen(eigen, shift);
            }
        }
        throw new ConvergenceException("the eigenvalues of a " + n + " × " + n + " matrix did not converge");
    }

    /** The k-th largest eigenvalue. */
    public double value(int k) {
        return eigen.getEigenvalue(order[k]).real - shift;
    }

    /** Its unit eigenvector. */
    public double[] vector(int k) {
        return Objects.requireNonNull(eigen.getEigenVector(order[k])).data.clone();
    }

    /** The matrix F of one row √λ·vᵀ for each eigenvalue λ above the limit, so that FᵀF is that part of the matrix. */
    public DMatrixRMaj factor(double limit) {
        int n = order.length;
        int rank = (int) IntStream.range(0, n).filter(k -> value(k) > limit).count();
        DMatrixRMaj factor = new DMatrixRMaj(rank, n);
        for (int k = 0; k < rank; k++) {
            System.arraycopy(MathArrays.scale(Math.sqrt(value(k)), vector(k)), 0, factor.data, k * n, n);
        }
        return factor;
    }
}

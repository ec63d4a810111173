package org.spectral4j.core.internal.kernel;

/**
 * Solves the pentadiagonal systems (W + λDᵀD)z = Wy of second differences, one spectrum a lane. EJML has no banded
 * solver. {@link BandSweep} explains the method.
 *
 * <p>Both implementations do the same operations in the same order, so a solution has the same bits in any lane, beside
 * any neighbors, on either path.
 */
public interface BandKernels {
    /** The implementation in use. */
    static BandKernels get() {
        return Kernels.select(BandKernels.class, new PlainBandKernels());
    }

    /** A workspace for one penalty and one thread. */
    BandSolver solver(BandPenalty penalty);
}

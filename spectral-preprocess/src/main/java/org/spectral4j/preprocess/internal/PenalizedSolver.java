package org.spectral4j.preprocess.internal;

import org.spectral4j.core.internal.kernel.BandKernels;
import org.spectral4j.core.internal.kernel.BandPenalty;
import org.spectral4j.core.internal.kernel.BandSolver;

/** Solves the penalized system of one axis for several spectra at a time. A workspace for one thread. */
@FunctionalInterface
public interface PenalizedSolver {
    /** Up to this slack, the band kernels are good to about 1e-10 of the range across a run of zero weights. */
    double MAX_BAND_SLACK = 1e5;

    /** The solver of (W + λDᵀD)z = Wy: the band kernels where they apply, else rotations. */
    static PenalizedSolver of(DifferencePenalty penalty, double lambda) {
        if (penalty.order() == 2 && !penalty.isEmpty()) {
            BandPenalty band = penalty.asBand(lambda);
            if (band.largestSlack() <= MAX_BAND_SLACK) {
                return inLanes(BandKernels.get().solver(band));
            }
        }
        return rotating(penalty, lambda);
    }

    /** The solver of (W + λDᵀD)z = Wy that stays accurate for weights of any size. */
    static PenalizedSolver rotating(DifferencePenalty penalty, double lambda) {
        GivensSweep sweep = new GivensSweep(penalty);
        return (count, weights, y, z) -> sweep.solve(lambda, weights[0], y[0], z[0]);
    }

    private static PenalizedSolver inLanes(BandSolver solver) {
        return new PenalizedSolver() {
            @Override
            public int lanes() {
                return solver.lanes();
            }

            @Override
            public void solve(int count, double[][] weights, double[][] y, double[][] z) {
                solver.solve(count, weights, y, z);
            }
        };
    }

    /** The largest number of spectra in one call. */
    default int lanes() {
        return 1;
    }

    /** Solves for the first {@code count} rows. Each has its own array of weights, at least d of them positive. */
    void solve(int count, double[][] weights, double[][] y, double[][] z);
}

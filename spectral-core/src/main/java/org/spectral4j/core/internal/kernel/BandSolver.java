package org.spectral4j.core.internal.kernel;

/** A workspace that solves up to {@link #lanes()} systems with one penalty at a time. Not thread-safe. */
public abstract class BandSolver {
    final BandPenalty penalty;

    BandSolver(BandPenalty penalty) {
        this.penalty = penalty;
    }

    /** The number of systems that are solved together. */
    public abstract int lanes();

    /**
     * Solves (W + λDᵀD)z = Wy for the first {@code count} rows of the arguments.
     *
     * @param weights a separate array for each system; non-negative, and positive at two or more points
     * @param z receives the solutions
     */
    public final void solve(int count, double[][] weights, double[][] y, double[][] z) {
        scaleSharedPoint(count, weights, 0.5);
        sweep(count, weights, y, z);
        scaleSharedPoint(count, weights, 2);
    }

    /** Both sweeps pass over the middle point of an odd number, so each is shown half of its weight. */
    private void scaleSharedPoint(int count, double[][] weights, double factor) {
        if (penalty.size() % 2 == 1) {
            for (int lane = 0; lane < count; lane++) {
                weights[lane][penalty.size() / 2] *= factor;
            }
        }
    }

    abstract void sweep(int count, double[][] weights, double[][] y, double[][] z);
}

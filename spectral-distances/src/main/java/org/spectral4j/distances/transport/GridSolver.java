package org.spectral4j.distances.transport;

import java.util.Arrays;
import org.spectral4j.core.internal.Memory;

/** Solves transport between pictures of one size, in memory that it owns. */
final class GridSolver {
    private static final int DEPTH = 24;

    /** The first β of the falling sequence is at least this. */
    private static final double DIRECT_BETA = 1.0 / 128;

    private static final double STAGE_RATIO = 4;
    private static final double STAGE_TOLERANCE = 1e-2;
    private static final double WARM_ERROR = 1;
    private static final int SYMMETRIC_STEPS = 60;

    /** A generous count of the arrays of a picture's size. */
    private static final int PICTURES = 2 * DEPTH + 32;

    final GridDual dual;

    private final EntropicSettings settings;
    private final QuasiNewtonAscent quasiNewton;
    private boolean warm;

    GridSolver(EntropicSettings settings, int height, int width) {
        Memory.requireDoubles(
                (double) PICTURES * height * width + 2.0 * height * height + 2.0 * width * width,
                () -> "transport on a " + height + " × " + width + " grid");
        this.settings = settings;
        dual = new GridDual(height, width);
        quasiNewton = new QuasiNewtonAscent(dual, DEPTH);
    }

    void forget() {
        warm = false;
    }

    /** Solves for the dual's present weights, from the last solution if there is one and it is of use. */
    void solve() {
        dual.iterations = 0;
        boolean tryWarm = warm;
        warm = false;
        if (settings.accelerated() && Arrays.equals(dual.rowWeights, dual.weights)) {
            startSymmetric();
        } else if (!(tryWarm && startWarm())) {
            startCold();
        }
        ascend(settings.tolerance(), settings.maxIterations());
        dual.completePotentials();
        warm = tolerates(dual.error);
    }

    private void startSymmetric() {
        dual.resetPotentials();
        dual.regularize(settings.beta());
        while (dual.error > settings.tolerance()
                && dual.iterations < Math.min(SYMMETRIC_STEPS, settings.maxIterations())) {
            dual.symmetrize();
        }
    }

    private boolean startWarm() {
        dual.regularize(settings.beta());
        return dual.error < WARM_ERROR;
    }

    private void startCold() {
        dual.resetPotentials();
        int stages = settings.accelerated()
                ? (int) Math.ceil(Math.log(DIRECT_BETA / settings.beta()) / Math.log(STAGE_RATIO))
                : 0;
        int limit = settings.maxIterations() - 1;
        for (int stage = stages; stage > 0 && dual.iterations < limit; stage--) {
            dual.regularize(settings.beta() * Math.pow(STAGE_RATIO, stage));
            ascend(Math.max(STAGE_TOLERANCE, settings.tolerance()), limit);
        }
        dual.regularize(settings.beta());
    }

    private void ascend(double tolerance, int iterationLimit) {
        quasiNewton.restart();
        while (dual.error > tolerance && dual.iterations < iterationLimit) {
            if (settings.accelerated()) {
                quasiNewton.advance(iterationLimit);
            } else {
                dual.sweep();
            }
        }
    }

    boolean tolerates(double error) {
        return error <= settings.tolerance();
    }
}

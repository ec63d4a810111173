package org.spectral4j.core.internal.kernel;

/**
 * The band kernels in plain Java. Each row of a sweep waits for the division in the row before, so one loop advances
 * the two sweeps of a spectrum, or the four of two spectra, and the processor overlaps them.
 */
final class PlainBandKernels implements BandKernels {
    static final int LANES = 2;

    @Override
    public BandSolver solver(BandPenalty penalty) {
        return new Solver(penalty);
    }

    private static final class Solver extends BandSolver {
        private final double[] left;
        private final double[] right;
        private double[] secondLeft = {};
        private double[] secondRight = {};

        Solver(BandPenalty penalty) {
            super(penalty);
            left = new double[BandSweep.FACTORS * penalty.rows()];
            right = new double[left.length];
        }

        @Override
        public int lanes() {
            return LANES;
        }

        @Override
        void sweep(int count, double[][] weights, double[][] y, double[][] z) {
            if (count == 1) {
                sweepOne(weights[0], y[0], z[0]);
                return;
            }
            if (secondLeft.length == 0) {
                secondLeft = new double[left.length];
                secondRight = new double[left.length];
            }
            sweepTwo(weights[0], y[0], z[0], weights[1], y[1], z[1]);
        }

        // The sweeps are local so that the JIT keeps their fields in registers.
        private void sweepOne(double[] weights, double[] y, double[] z) {
            double[] step = penalty.step;
            double[] slack = penalty.slack;
            int rows = penalty.rows();
            BandSweep up = new BandSweep();
            BandSweep down = new BandSweep();
            for (int i = 0; i < rows; i++) {
                int j = step.length - 1 - i;
                up.eliminate(weights[i], y[i], step[i], slack[i], left, i);
                down.eliminate(weights[j], y[j], step[j], slack[j], right, i);
            }
            up.meet(down);
            for (int i = rows - 1; i >= 0; i--) {
                int j = step.length - 1 - i;
                z[i] = up.substitute(step[i], left, i);
                z[j] = down.substitute(step[j], right, i);
            }
        }

        private void sweepTwo(
                double[] weights1, double[] y1, double[] z1, double[] weights2, double[] y2, double[] z2) {
            double[] step = penalty.step;
            double[] slack = penalty.slack;
            int rows = penalty.rows();
            BandSweep up1 = new BandSweep();
            BandSweep up2 = new BandSweep();
            BandSweep down1 = new BandSweep();
            BandSweep down2 = new BandSweep();
            for (int i = 0; i < rows; i++) {
                int j = step.length - 1 - i;
                up1.eliminate(weights1[i], y1[i], step[i], slack[i], left, i);
                up2.eliminate(weights2[i], y2[i], step[i], slack[i], secondLeft, i);
                down1.eliminate(weights1[j], y1[j], step[j], slack[j], right, i);
                down2.eliminate(weights2[j], y2[j], step[j], slack[j], secondRight, i);
            }
            up1.meet(down1);
            up2.meet(down2);
            for (int i = rows - 1; i >= 0; i--) {
                int j = step.length - 1 - i;
                z1[i] = up1.substitute(step[i], left, i);
                z2[i] = up2.substitute(step[i], secondLeft, i);
                z1[j] = down1.substitute(step[j], right, i);
                z2[j] = down2.substitute(step[j], secondRight, i);
            }
        }
    }
}

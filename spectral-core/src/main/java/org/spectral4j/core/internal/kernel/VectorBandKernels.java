package org.spectral4j.core.internal.kernel;

import java.util.Arrays;
import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The band kernels on the Vector API: {@link BandSweep}, operation for operation, with a column for each sweep. The
 * first {@link #LANES} columns run up from the start of their spectra and the others down from the end. Spectra pass
 * to and from columns through a tile that stays in the first-level cache.
 */
final class VectorBandKernels implements BandKernels {
    private static final int LANES = 8;
    private static final int COLUMNS = 2 * LANES;
    private static final int TILE_ROWS = 64;
    private static final VectorSpecies<Double> SPECIES = DoubleVector.SPECIES_PREFERRED.length() <= LANES
            ? DoubleVector.SPECIES_PREFERRED
            : DoubleVector.SPECIES_512;

    // Where each field of the sweeps starts in the state.
    private static final int LEVEL_COST = 0;
    private static final int CROSS_COST = COLUMNS;
    private static final int SLOPE_COST = 2 * COLUMNS;
    private static final int DETERMINANT = 3 * COLUMNS;
    private static final int LEVEL_LOAD = 4 * COLUMNS;
    private static final int SLOPE_LOAD = 5 * COLUMNS;
    private static final int LEVEL = 6 * COLUMNS;
    private static final int SLOPE = 7 * COLUMNS;
    private static final int STATE_LENGTH = 8 * COLUMNS;

    @Override
    public BandSolver solver(BandPenalty penalty) {
        return new Solver(penalty);
    }

    private static final class Solver extends BandSolver {
        /** Takes over when most lanes would be empty. */
        private final BandSolver few;

        private final double[] state = new double[STATE_LENGTH];
        private double[] weightTile = {};
        private double[] valueTile = {};
        private double[] factors = {};

        Solver(BandPenalty penalty) {
            super(penalty);
            few = new PlainBandKernels().solver(penalty);
        }

        @Override
        public int lanes() {
            return LANES;
        }

        @Override
        void sweep(int count, double[][] weights, double[][] y, double[][] z) {
            if (count <= few.lanes()) {
                few.sweep(count, weights, y, z);
                return;
            }
            reset();
            int rows = penalty.rows();
            for (int from = 0; from < rows; from += TILE_ROWS) {
                int to = Math.min(rows, from + TILE_ROWS);
                for (int lane = 0; lane < count; lane++) {
                    pack(weights[lane], y[lane], lane, from, to);
                }
                eliminateTile(from, to);
            }
            for (int lane = 0; lane < count; lane++) {
                meet(lane);
            }
            for (int to = rows; to > 0; to -= TILE_ROWS) {
                int from = Math.max(0, to - TILE_ROWS);
                substituteTile(from, to);
                for (int lane = 0; lane < count; lane++) {
                    unpack(z[lane], lane, from, to);
                }
            }
        }

        /** Empty lanes compute on zeros, which are never slow as subnormal leftovers would be. */
        private void reset() {
            if (factors.length == 0) {
                factors = new double[Math.multiplyExact(BandSweep.FACTORS * COLUMNS, penalty.rows())];
                weightTile = new double[TILE_ROWS * COLUMNS];
                valueTile = new double[TILE_ROWS * COLUMNS];
            }
            Arrays.fill(state, 0);
            Arrays.fill(weightTile, 0);
            Arrays.fill(valueTile, 0);
        }

        private void pack(double[] weights, double[] y, int lane, int from, int to) {
            for (int row = from; row < to; row++) {
                int at = (row - from) * COLUMNS + lane;
                int opposite = y.length - 1 - row;
                weightTile[at] = weights[row];
                valueTile[at] = y[row];
                weightTile[at + LANES] = weights[opposite];
                valueTile[at + LANES] = y[opposite];
            }
        }

        private void unpack(double[] z, int lane, int from, int to) {
            for (int row = from; row < to; row++) {
                int at = (row - from) * COLUMNS + lane;
                z[row] = valueTile[at];
                z[z.length - 1 - row] = valueTile[at + LANES];
            }
        }

        private void eliminateTile(int from, int to) {
            for (int row = from; row < to; row++) {
                for (int column = 0; column < COLUMNS; column += SPECIES.length()) {
                    int point = point(row, column);
                    eliminate(penalty.step[point], penalty.slack[point], row, row - from, column);
                }
            }
        }

        private void substituteTile(int from, int to) {
            for (int row = to - 1; row >= from; row--) {
                for (int column = 0; column < COLUMNS; column += SPECIES.length()) {
                    substitute(penalty.step[point(row, column)], row, row - from, column);
                }
            }
        }

        private int point(int row, int column) {
            return column < LANES ? row : penalty.size() - 1 - row;
        }

        private void eliminate(double step, double slack, int row, int tileRow, int column) {
            int at = BandSweep.FACTORS * COLUMNS * row + column;
            DoubleVector weight = DoubleVector.fromArray(SPECIES, weightTile, tileRow * COLUMNS + column);
            DoubleVector y = DoubleVector.fromArray(SPECIES, valueTile, tileRow * COLUMNS + column);
            DoubleVector crossCost = DoubleVector.fromArray(SPECIES, state, CROSS_COST + column);
            DoubleVector slopeCost = DoubleVector.fromArray(SPECIES, state, SLOPE_COST + column);
            DoubleVector slopeLoad = DoubleVector.fromArray(SPECIES, state, SLOPE_LOAD + column);
            DoubleVector kept = DoubleVector.broadcast(SPECIES, 1.0)
                    .div(slopeCost.mul(slack).add(1.0));
            DoubleVector determinant =
                    DoubleVector.fromArray(SPECIES, state, DETERMINANT + column).add(weight.mul(slopeCost));
            DoubleVector levelCost = DoubleVector.fromArray(SPECIES, state, LEVEL_COST + column)
                    .add(weight)
                    .add(determinant.mul(slack));
            DoubleVector newCrossCost = crossCost.add(levelCost.mul(step));
            DoubleVector freed = kept.mul(slack);
            DoubleVector gain = freed.mul(crossCost);
            DoubleVector levelLoad = DoubleVector.fromArray(SPECIES, state, LEVEL_LOAD + column)
                    .add(weight.mul(y))
                    .add(gain.mul(slopeLoad));
            kept.intoArray(factors, at);
            gain.intoArray(factors, at + COLUMNS);
            freed.mul(slopeLoad).intoArray(factors, at + 2 * COLUMNS);
            levelLoad.intoArray(state, LEVEL_LOAD + column);
            slopeLoad.mul(kept).sub(levelLoad.mul(step)).intoArray(state, SLOPE_LOAD + column);
            slopeCost.add(crossCost.add(newCrossCost).mul(step)).mul(kept).intoArray(state, SLOPE_COST + column);
            newCrossCost.mul(kept).intoArray(state, CROSS_COST + column);
            levelCost.mul(kept).intoArray(state, LEVEL_COST + column);
            determinant.mul(kept).intoArray(state, DETERMINANT + column);
        }

        private void meet(int lane) {
            BandSweep up = front(lane);
            BandSweep down = front(lane + LANES);
            up.meet(down);
            state[LEVEL + lane] = up.level;
            state[SLOPE + lane] = up.slope;
            state[LEVEL + lane + LANES] = down.level;
            state[SLOPE + lane + LANES] = down.slope;
        }

        private BandSweep front(int column) {
            BandSweep sweep = new BandSweep();
            sweep.levelCost = state[LEVEL_COST + column];
            sweep.crossCost = state[CROSS_COST + column];
            sweep.slopeCost = state[SLOPE_COST + column];
            sweep.determinant = state[DETERMINANT + column];
            sweep.levelLoad = state[LEVEL_LOAD + column];
            sweep.slopeLoad = state[SLOPE_LOAD + column];
            return sweep;
        }

        private void substitute(double step, int row, int tileRow, int column) {
            int at = BandSweep.FACTORS * COLUMNS * row + column;
            DoubleVector slope = DoubleVector.fromArray(SPECIES, state, SLOPE + column);
            DoubleVector level =
                    DoubleVector.fromArray(SPECIES, state, LEVEL + column).sub(slope.mul(step));
            level.intoArray(state, LEVEL + column);
            level.intoArray(valueTile, tileRow * COLUMNS + column);
            DoubleVector.fromArray(SPECIES, factors, at)
                    .mul(slope)
                    .add(DoubleVector.fromArray(SPECIES, factors, at + 2 * COLUMNS))
                    .add(DoubleVector.fromArray(SPECIES, factors, at + COLUMNS).mul(level))
                    .intoArray(state, SLOPE + column);
        }
    }
}

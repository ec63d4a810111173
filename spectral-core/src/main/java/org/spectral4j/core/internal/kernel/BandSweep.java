package org.spectral4j.core.internal.kernel;

/**
 * Gaussian elimination of a penalized least-squares system from one end, in terms of level and slope.
 *
 * <p>Cholesky adds each weight to 6λ, and so loses digits as λ grows. Here the points passed so far are summed up by
 * their least cost for a given level z and slope s at the front,
 *
 * <pre>levelCost·z² − 2·crossCost·z·s + slopeCost·s² − 2·levelLoad·z − 2·slopeLoad·s.</pre>
 *
 * With its determinant carried along, the quadratic part advances by sums and products of non-negative numbers and one
 * reciprocal. Nothing in it cancels, whatever λ and the weights are.
 */
final class BandSweep {
    /** The number of values that a row leaves for the way back. */
    static final int FACTORS = 3;

    double levelCost;
    double crossCost;
    double slopeCost;
    double determinant;
    double levelLoad;
    double slopeLoad;

    /** The solution at the front, on the way back. */
    double level;

    double slope;

    /** Takes in a point, eliminates the slope before it, and moves the front one step on. */
    void eliminate(double weight, double y, double step, double slack, double[] factors, int row) {
        double kept = 1 / (1 + slack * slopeCost);
        double newDeterminant = determinant + weight * slopeCost;
        double newLevelCost = levelCost + weight + slack * newDeterminant;
        double newCrossCost = crossCost + step * newLevelCost;
        double freed = slack * kept;
        double gain = freed * crossCost;
        factors[FACTORS * row] = kept;
        factors[FACTORS * row + 1] = gain;
        factors[FACTORS * row + 2] = freed * slopeLoad;
        levelLoad = levelLoad + weight * y + gain * slopeLoad;
        slopeLoad = slopeLoad * kept - step * levelLoad;
        slopeCost = (slopeCost + step * (crossCost + newCrossCost)) * kept;
        crossCost = newCrossCost * kept;
        levelCost = newLevelCost * kept;
        determinant = newDeterminant * kept;
    }

    /** Minimizes the cost of both sweeps at their common front. Each counts slopes in its own direction. */
    void meet(BandSweep other) {
        double coupling = levelCost * other.slopeCost + other.levelCost * slopeCost + 2 * crossCost * other.crossCost;
        double divisor = determinant + other.determinant + coupling;
        double cross = crossCost - other.crossCost;
        double onLevel = levelLoad + other.levelLoad;
        double onSlope = slopeLoad - other.slopeLoad;
        level = ((slopeCost + other.slopeCost) * onLevel + cross * onSlope) / divisor;
        slope = (cross * onLevel + (levelCost + other.levelCost) * onSlope) / divisor;
        other.level = level;
        other.slope = -slope;
    }

    /** Moves the front one step back, and returns the solution there. */
    double substitute(double step, double[] factors, int row) {
        level -= step * slope;
        slope = factors[FACTORS * row] * slope + factors[FACTORS * row + 2] + factors[FACTORS * row + 1] * level;
        return level;
    }
}

package org.spectral4j.distances.transport;

import java.util.Arrays;

/**
 * Differentiates the solution of a regularized problem.
 *
 * <p>The objective is a minimum, so its derivatives are the plan and the dual's terms. ⟨Γ, C⟩ is not: the potentials
 * move with the data, as the conditions on the marginals dictate. One solve with the {@link Hessian} gives multipliers
 * λ and μ for those conditions, and then ∂⟨Γ, C⟩/∂C_ij = Γ_ij·(1 + (λ_i + μ_j − C_ij)/β).
 */
final class Adjoint {
    /** The gradient of the costs, and the caller's copy of it. */
    private static final int SPARE_MATRICES = 2;

    /** Between clusters that exchange less than this share of their mass, the multipliers would be rounding noise. */
    private static final double DAMPING = 1e-13;

    private final DenseDual dual;
    private final DenseSolution solution;
    private final FactoredPlan plan;
    private final double[] byRow;
    private final double[] byColumn;

    Adjoint(EntropicSettings settings, Penalty penalty, double[][] cost, double[] a, double[] b) {
        EntropicSolver solver = EntropicSolver.loaded(settings, penalty, cost, a, b, SPARE_MATRICES);
        solver.solve().convergence().require();
        dual = solver.dual;
        solution = solver.solution;
        plan = solution.plan;
        byRow = new double[dual.cost.rows];
        byColumn = new double[dual.cost.columns];
    }

    TransportGradient ofObjective() {
        Arrays.setAll(byRow, i -> dualTerm(solution.rowPotentials[i], dual.rowLogRatios[i], plan.columnMass));
        Arrays.setAll(byColumn, j -> dualTerm(solution.columnPotentials[j], solution.columnLogRatios[j], plan.rowMass));
        return gradient(solution.cost + plan.regularizer(), plan.toMatrix());
    }

    /** ψ(f) + β·(the other side's mass − marginal/weight). */
    private double dualTerm(double potential, double logRatio, double otherMass) {
        return potential * dual.penalty.meanSlope(0, potential) + dual.beta * (otherMass - Math.exp(logRatio));
    }

    TransportGradient ofCost() {
        double[] mu = columnMultipliers();
        double[] lambda = new double[byRow.length];
        double[][] byCost = plan.toMatrix();
        for (int i = 0; i < byRow.length; i++) {
            double mean = meanOverRow(i, mu);
            lambda[i] = dual.rowStiffness(i) * mean;
            byRow[i] = Math.exp(dual.rowLogRatios[i]) * mean;
        }
        double[] shares = new double[byRow.length];
        boolean transposed = dual.cost.transposed;
        for (int j = 0; j < byColumn.length; j++) {
            solution.softMinimum(j, shares);
            double mean = 0;
            for (int i = 0; i < byRow.length; i++) {
                double reduced = dual.cost.get(i, j) - lambda[i];
                mean += shares[i] * reduced;
                byCost[transposed ? j : i][transposed ? i : j] *= 1 + (mu[j] - reduced) / dual.beta;
            }
            byColumn[j] = Math.exp(solution.columnLogRatios[j]) * mean;
        }
        return gradient(solution.cost, byCost);
    }

    private double[] columnMultipliers() {
        double[] zero = new double[byColumn.length];
        double[] multipliers = new double[byColumn.length];
        for (int i = 0; i < byRow.length; i++) {
            double absorbed = dual.rowStiffness(i) * meanOverRow(i, zero);
            double[] costs = dual.cost.row(i);
            for (int j = 0; j < costs.length; j++) {
                double mass = dual.rowFactors[i] * dual.kernel.rows[i][j] * dual.columnFactors[j];
                multipliers[j] += mass * (costs[j] - absorbed);
            }
        }
        double[] damping =
                Arrays.stream(dual.marginal).map(mass -> DAMPING * mass).toArray();
        new Hessian(dual).solve(damping, multipliers);
        return multipliers;
    }

    /** The mean of C_ij − μ_j over the mass that leaves row i. */
    private double meanOverRow(int i, double[] mu) {
        double[] costs = dual.cost.row(i);
        double sum = 0;
        for (int j = 0; j < costs.length; j++) {
            sum += dual.kernel.rows[i][j] * dual.columnFactors[j] * (costs[j] - mu[j]);
        }
        return sum / dual.rowSums[i];
    }

    private TransportGradient gradient(double value, double[][] byCost) {
        if (dual.penalty instanceof Penalty.Balanced) {
            double shift = (mean(byRow, plan.rowShares) - mean(byColumn, plan.columnShares)) / 2;
            Arrays.setAll(byRow, i -> byRow[i] - shift);
            Arrays.setAll(byColumn, j -> byColumn[j] + shift);
        }
        return dual.cost.transposed
                ? new TransportGradient(value, byCost, byColumn, byRow)
                : new TransportGradient(value, byCost, byRow, byColumn);
    }

    private static double mean(double[] values, double[] shares) {
        double sum = 0;
        for (int i = 0; i < values.length; i++) {
            sum += shares[i] * values[i];
        }
        return sum;
    }
}

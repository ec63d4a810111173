package org.spectral4j.cars.fit;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import org.spectral4j.core.fit.FitResult;
import org.spectral4j.core.fit.Parameter;

/** The solver's result, with its statistics corrected for the pixels left out and for the scale that was solved for. */
final class Estimates implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Parameter[] definitions;
    private final FitResult solution;
    private final int iterations;
    private final int evaluations;
    private final int degreesOfFreedom;
    private final boolean absoluteSigma;

    /** The solution's own covariance must be the absolute one. */
    Estimates(List<Parameter> definitions, Search.Outcome outcome, int observations, boolean absoluteSigma) {
        this.solution = outcome.solution();
        int ignored = solution.residuals().length - observations;
        this.definitions = definitions.toArray(Parameter[]::new);
        this.iterations = outcome.iterations();
        this.evaluations = outcome.evaluations();
        this.degreesOfFreedom = Math.max(0, solution.degreesOfFreedom() - ignored - 1);
        this.absoluteSigma = absoluteSigma;
    }

    Parameter definition(int j) {
        return definitions[j];
    }

    FitResult solution() {
        return solution;
    }

    int iterations() {
        return iterations;
    }

    int evaluations() {
        return evaluations;
    }

    int degreesOfFreedom() {
        return degreesOfFreedom;
    }

    double reducedChiSquared() {
        return degreesOfFreedom > 0 ? solution.chiSquared() / degreesOfFreedom : Double.POSITIVE_INFINITY;
    }

    double[] uncertainties() {
        return Arrays.stream(solution.uncertainties())
                .map(sigma -> scaled(sigma, Math.sqrt(varianceFactor())))
                .toArray();
    }

    double[][] covariance() {
        double[][] matrix = solution.covariance();
        for (int j = 0; j < matrix.length; j++) {
            for (int k = 0; k < matrix.length; k++) {
                boolean unknown = j != k && Double.isInfinite(varianceFactor());
                matrix[j][k] = unknown ? 0 : scaled(matrix[j][k], varianceFactor());
            }
        }
        return matrix;
    }

    private double varianceFactor() {
        return absoluteSigma ? 1 : reducedChiSquared();
    }

    /** A fixed parameter stays certain and an undetermined one unknown, whatever the scatter. */
    static double scaled(double value, double factor) {
        return value == 0 || Double.isInfinite(value) ? value : value * factor;
    }
}

package org.spectral4j.core.fit;

import java.io.Serializable;
import java.util.ArrayList;
import org.jspecify.annotations.Nullable;

/** The fields of a {@link LeastSquares}. A copy is changed once, before it is published, and never after. */
final class FitSettings implements Serializable {
    private static final long serialVersionUID = 1L;

    final ResidualFunction residuals;
    final ArrayList<Parameter> parameters = new ArrayList<>();

    @Nullable
    JacobianFunction jacobian;

    double @Nullable [] weights;
    boolean absoluteSigma;
    boolean uncertainties = true;
    FitSolver solver = FitSolver.LEVENBERG_MARQUARDT;
    int maxIterations = 500;
    double tolerance = 1e-8;

    FitSettings(ResidualFunction residuals) {
        this.residuals = residuals;
    }

    FitSettings(FitSettings other) {
        this(other.residuals);
        parameters.addAll(other.parameters);
        jacobian = other.jacobian;
        weights = other.weights;
        absoluteSigma = other.absoluteSigma;
        uncertainties = other.uncertainties;
        solver = other.solver;
        maxIterations = other.maxIterations;
        tolerance = other.tolerance;
    }
}

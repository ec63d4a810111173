package org.spectral4j.core.fit;

import java.io.Serializable;

/** The derivatives of a {@link ResidualFunction}, without weights. */
@FunctionalInterface
public interface JacobianFunction extends Serializable {
    /**
     * Evaluates the derivatives.
     *
     * @param parameters the values, in the order in which the parameters were added
     * @return J, with J[i][j] = ∂(residual i)/∂(parameter j), all finite
     */
    double[][] jacobian(double[] parameters);
}

package org.spectral4j.distances.transport;

import java.io.Serializable;
import java.util.Arrays;

/**
 * A value of a transport problem with its derivatives in the costs and the weights.
 *
 * <p>In a balanced problem only changes that keep the two masses equal have a meaning, so a constant could be moved
 * from {@link #byA()} to {@link #byB()}. It is chosen so that ⟨a, byA⟩ = ⟨b, byB⟩. The derivative in a weight of zero
 * is one-sided.
 */
public final class TransportGradient implements Serializable {
    private static final long serialVersionUID = 1L;

    private final double value;
    private final double[][] byCost;
    private final double[] byA;
    private final double[] byB;

    TransportGradient(double value, double[][] byCost, double[] byA, double[] byB) {
        this.value = value;
        this.byCost = byCost;
        this.byA = byA;
        this.byB = byB;
    }

    /**
     * Gives the value that was differentiated.
     *
     * @return the cost or the objective
     */
    public double value() {
        return value;
    }

    /**
     * Gives the derivatives in the costs.
     *
     * @return ∂value/∂C_ij, as a new n × m matrix
     */
    public double[][] byCost() {
        return Arrays.stream(byCost).map(double[]::clone).toArray(double[][]::new);
    }

    /**
     * Gives the derivatives in the weights of the rows.
     *
     * @return a copy of ∂value/∂a_i
     */
    public double[] byA() {
        return byA.clone();
    }

    /**
     * Gives the derivatives in the weights of the columns.
     *
     * @return a copy of ∂value/∂b_j
     */
    public double[] byB() {
        return byB.clone();
    }

    @Override
    public String toString() {
        return "TransportGradient[value=" + value + ", " + byA.length + " × " + byB.length + "]";
    }
}

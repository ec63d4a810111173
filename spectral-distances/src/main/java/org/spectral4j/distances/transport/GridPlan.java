package org.spectral4j.distances.transport;

import java.io.Serializable;
import org.spectral4j.core.internal.Interruption;
import org.spectral4j.core.internal.Memory;

/** The plan Γ_pq = u_p·exp(−|p − q|²/β)·v_q between the points of a grid. */
final class GridPlan implements Serializable {
    private static final long serialVersionUID = 1L;

    private final int height;
    private final int width;
    private final double beta;
    private final double[] logU;
    private final double[] logV;

    GridPlan(int height, int width, double beta, double[] logU, double[] logV) {
        this.height = height;
        this.width = width;
        this.beta = beta;
        this.logU = logU.clone();
        this.logV = logV.clone();
    }

    double[][] toMatrix() {
        int size = logU.length;
        Memory.requireDoubles((double) size * size, () -> "the plan on a " + height + " × " + width + " grid");
        double[][] plan = new double[size][size];
        for (int p = 0; p < size; p++) {
            Interruption.check();
            for (int q = 0; q < size; q++) {
                double cost =
                        AxisKernel.cost(p / width - q / width, height) + AxisKernel.cost(p % width - q % width, width);
                plan[p][q] = Math.exp(logU[p] + logV[q] - cost / beta);
            }
        }
        return plan;
    }
}

package org.spectral4j.distances;

import org.jspecify.annotations.Nullable;
import org.spectral4j.distances.transport.ConvolutionalSinkhorn;
import org.spectral4j.distances.transport.ConvolutionalWorkspace;

/**
 * The workspaces in which one thread compares pictures of one shape. Each of the two kinds of solve has its own, so
 * that it starts from the last of its kind.
 */
final class PictureComparer {
    private final ConvolutionalSinkhorn solver;
    private final ConvolutionalValue value;
    private final int height;
    private final int width;
    private @Nullable ConvolutionalWorkspace between;
    private @Nullable ConvolutionalWorkspace within;

    PictureComparer(ConvolutionalSinkhorn solver, ConvolutionalValue value, int height, int width) {
        this.solver = solver;
        this.value = value;
        this.height = height;
        this.width = width;
    }

    /** The distance, before the mean of the two biases is taken off. */
    double biased(double[][] first, double[][] second) {
        if (between == null) {
            between = solver.workspace(height, width);
        }
        between.solve(first, second).requireConverged();
        return value == ConvolutionalValue.TRANSPORT_COST ? between.cost() : between.value();
    }

    double bias(double[][] picture) {
        if (value != ConvolutionalValue.SYMMETRIC) {
            return 0;
        }
        if (within == null) {
            within = solver.workspace(height, width);
        }
        return within.solve(picture, picture).requireConverged().value();
    }
}

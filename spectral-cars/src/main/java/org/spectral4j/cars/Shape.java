package org.spectral4j.cars;

import java.io.Serializable;

/** The form of a {@link Profile}, before its offset. */
interface Shape extends Serializable {
    /** The density, of unit area. */
    double value(double x);

    /** Where a convolution starts. */
    double from();

    /** Where a convolution ends. */
    double to();

    /** A step at which samples describe the shape. */
    double resolution();

    /** A step that resolves anything after convolution with the shape; zero if sharp features come through. */
    double smoothness();

    /** The step at which to integrate the shape against a signal on a grid of the given step. */
    double integrationStep(double gridStep);
}

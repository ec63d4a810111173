package org.spectral4j.distances.model;

/** The plane in which the roots and coefficients of a model are read. The sampling interval is the unit of time. */
public enum TimeDomain {
    /** Polynomials in z. A root at z rings at arg z radians a sample. */
    DISCRETE,

    /** Polynomials in s = ln z. A root at s rings at Im s radians a sample, and decays at the rate −Re s. */
    CONTINUOUS
}

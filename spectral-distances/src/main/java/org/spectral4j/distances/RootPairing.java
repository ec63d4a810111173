package org.spectral4j.distances;

/** How {@link EuclideanRootDistance} finds each root's partner. */
public enum RootPairing {
    /** In the order of the imaginary parts, and of the real parts where those are equal. */
    BY_IMAGINARY_PART,

    /** So that the distance is least, which makes it continuous where roots pass each other. */
    BY_ASSIGNMENT
}

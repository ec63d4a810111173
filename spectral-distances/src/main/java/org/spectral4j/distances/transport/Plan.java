package org.spectral4j.distances.transport;

import java.io.Serializable;

/** A plan in the form that its solver left it in. */
interface Plan extends Serializable {
    double[][] toMatrix();

    /** The objective minus ⟨Γ, C⟩. */
    double regularizer();
}

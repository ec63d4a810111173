/** Bath spectral densities, their correlation functions and singular integrals. */
module org.spectral4j.densities {
    requires transitive org.spectral4j.core;
    requires transitive org.apache.commons.numbers.complex;
    requires commons.math3;
    requires ejml.core;
    requires ejml.ddense;
    requires org.apache.commons.numbers.gamma;

    exports org.spectral4j.densities;
}

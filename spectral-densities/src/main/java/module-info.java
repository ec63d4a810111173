/** Bath spectral densities, their correlation functions and singular integrals. */
module org.spectral4j.densities {
    requires transitive org.spectral4j.core;
}

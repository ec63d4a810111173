/** Simulation and fitting of coherent anti-Stokes Raman spectra. */
module org.spectral4j.cars {
    requires transitive org.spectral4j.core;
}

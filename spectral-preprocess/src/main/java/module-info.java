/** Raman preprocessing: despiking, baselines, smoothing and normalization. */
module org.spectral4j.preprocess {
    requires transitive org.spectral4j.core;
    requires commons.math3;

    exports org.spectral4j.preprocess;
}

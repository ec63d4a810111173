/** Level statistics and random-matrix models. */
module org.spectral4j.stats {
    requires transitive org.spectral4j.core;
}

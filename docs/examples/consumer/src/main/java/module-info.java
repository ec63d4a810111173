module example.consumer {
    requires org.spectral4j.cars;
    requires org.spectral4j.densities;
    requires org.spectral4j.distances;
    requires org.spectral4j.preprocess;
    requires org.spectral4j.stats;
}

package org.spectral4j.cars.species;

/** The branches of a band v → v+1 of N₂, with the polarizabilities of Buldakov et al. as NTECARS tabulates them. */
enum NitrogenBranch {
    O(-2),
    Q(0),
    S(2);

    /** 1 Å³ in C·m²/V. */
    private static final double CUBIC_ANGSTROM = 1e-24 / 8.98755e15;

    private final int rotationChange;

    NitrogenBranch(int rotationChange) {
        this.rotationChange = rotationChange;
    }

    int upperRotation(int j) {
        return j + rotationChange;
    }

    /** α of the line from (v, J), in C·m²/V. */
    double polarizability(int v, int j) {
        double mean = 1.871 + 0.0105 * v;
        double anisotropy = 2.25 + 0.019 * v;
        double isotropic = mean * mean;
        double anisotropic = 4.0 / 45 * anisotropy * anisotropy;
        double m = j * (j + 1.0);
        double squared = switch (this) {
            case O -> hermanWallis(v, 1 - 2 * j) * anisotropic * 1.5 * j * (j - 1) / (4.0 * j * j - 1);
            case Q ->
                (1 + (1.1e-5 - 6.1e-8 * v) * m) * isotropic
                        + (1 + (1.4e-5 - 1.2e-7 * v) * m) * anisotropic * m / ((2 * j - 1) * (2 * j + 3));
            case S -> hermanWallis(v, 2 * j + 3) * anisotropic * 1.5 * (j + 1) * (j + 2) / ((2 * j + 1) * (2 * j + 3));
        };
        return CUBIC_ANGSTROM * Math.sqrt((v + 1) * (1.99 / 2358) * squared);
    }

    /** The factor by which rotation changes the strength α² of an O or S line. */
    private static double hermanWallis(int v, int m) {
        return 1 + 1.04e-5 - 9e-8 * v - (2.2e-3 + 3.7e-5 * v) * m + (4.7e-6 + 1.1e-8 * v) * m * m;
    }
}

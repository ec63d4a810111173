package org.spectral4j.cars.internal;

/** Complex numbers, with the real and imaginary parts in arrays of their own. */
final class ZVector {
    final double[] re;
    final double[] im;

    ZVector(int length) {
        re = new double[length];
        im = new double[length];
    }

    Z get(int i) {
        return new Z(re[i], im[i]);
    }

    void set(int i, Z value) {
        re[i] = value.re();
        im[i] = value.im();
    }

    /** Σ thisᵢ·otherᵢ over the first elements, without conjugation. */
    Z dot(ZVector other, int length) {
        double sumRe = 0;
        double sumIm = 0;
        for (int i = 0; i < length; i++) {
            sumRe += re[i] * other.re[i] - im[i] * other.im[i];
            sumIm += re[i] * other.im[i] + im[i] * other.re[i];
        }
        return new Z(sumRe, sumIm);
    }

    /** this += factor·other over the first elements. */
    void addScaled(Z factor, ZVector other, int length) {
        double factorRe = factor.re();
        double factorIm = factor.im();
        for (int i = 0; i < length; i++) {
            double otherRe = other.re[i];
            double otherIm = other.im[i];
            re[i] += factorRe * otherRe - factorIm * otherIm;
            im[i] += factorRe * otherIm + factorIm * otherRe;
        }
    }
}

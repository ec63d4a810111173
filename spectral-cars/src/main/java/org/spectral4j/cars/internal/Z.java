package org.spectral4j.cars.internal;

/**
 * A complex number for inner loops. Commons Numbers' type guards every product against infinities and rescales every
 * quotient; these methods are straight lines, which the JIT inlines without allocating.
 */
record Z(double re, double im) {
    static final Z ZERO = new Z(0, 0);
    static final Z ONE = new Z(1, 0);

    Z plus(Z other) {
        return new Z(re + other.re, im + other.im);
    }

    Z minus(Z other) {
        return new Z(re - other.re, im - other.im);
    }

    Z times(double factor) {
        return new Z(re * factor, im * factor);
    }

    Z times(Z other) {
        return new Z(re * other.re - im * other.im, re * other.im + im * other.re);
    }

    Z inverse() {
        double scale = 1 / (re * re + im * im);
        return new Z(re * scale, -im * scale);
    }

    Z over(Z other) {
        return times(other.inverse());
    }

    /** One of the two square roots. */
    Z root() {
        double larger = Math.sqrt((Math.sqrt(re * re + im * im) + Math.abs(re)) / 2);
        double smaller = larger == 0 ? 0 : im / (2 * larger);
        return new Z(re >= 0 ? larger : smaller, re >= 0 ? smaller : larger);
    }

    /** This number or its negative, whichever adds to the other without cancelling. */
    Z alignedWith(Z other) {
        return times(re * other.re + im * other.im >= 0 ? 1 : -1);
    }

    /** |Re| + |Im|. */
    double size() {
        return Math.abs(re) + Math.abs(im);
    }
}

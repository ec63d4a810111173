package org.spectral4j.bench;

import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.apache.commons.math3.analysis.UnivariateFunction;
import org.apache.commons.math3.analysis.integration.IterativeLegendreGaussIntegrator;
import org.apache.commons.math3.analysis.integration.RombergIntegrator;
import org.apache.commons.math3.analysis.integration.SimpsonIntegrator;
import org.apache.commons.math3.analysis.integration.UnivariateIntegrator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.spectral4j.core.RealFunction;
import org.spectral4j.core.quadrature.Quadrature;

/** Integrals over [0, 1] to a relative error of 1e-10, by our rule and by each of Commons Math's. */
@OutputTimeUnit(TimeUnit.MICROSECONDS)
public class QuadratureBenchmark extends Timed {
    private static final double TOLERANCE = 1e-10;
    private static final double WIDTH = 1e-3;

    /** The integrands, with their integrals. */
    public enum Integrand {
        SMOOTH(Math.expm1(1)),
        WAVY((1 + Math.exp(-1) * (20 * Math.sin(20) - Math.cos(20))) / 401),
        PEAKED(Math.atan(0.7 / WIDTH) + Math.atan(0.3 / WIDTH));

        private final double integral;

        Integrand(double integral) {
            this.integral = integral;
        }

        RealFunction function() {
            return switch (this) {
                case SMOOTH -> Math::exp;
                case WAVY -> x -> Math.exp(-x) * Math.cos(20 * x);
                case PEAKED -> x -> WIDTH / ((x - 0.3) * (x - 0.3) + WIDTH * WIDTH);
            };
        }
    }

    @Param
    Integrand integrand = Integrand.SMOOTH;

    /** A number is that of the points in Commons Math's iterated Gauss rule. */
    @Param({"ours", "romberg", "simpson", "5", "8", "16", "32", "64"})
    String rule = "ours";

    private RealFunction function;
    private UnivariateFunction theirFunction;
    private UnivariateIntegrator theirs;
    private boolean ours;

    /** Makes the integrator, which the timed calls reuse. */
    @Setup
    public void setUp() {
        function = integrand.function();
        theirFunction = function::value;
        ours = rule.equals("ours");
        theirs = switch (rule) {
            case "ours", "romberg" -> new RombergIntegrator(TOLERANCE, 0, 1, 32);
            case "simpson" -> new SimpsonIntegrator(TOLERANCE, 0, 2, 64);
            default -> new IterativeLegendreGaussIntegrator(Integer.parseInt(rule), TOLERANCE, 0, 1, 10_000);
        };
    }

    /** One integral. */
    @Benchmark
    public double integrate() {
        return ours
                ? Quadrature.defaults()
                        .integrate(function, 0, 1)
                        .requireConverged()
                        .value()
                : theirs.integrate(Integer.MAX_VALUE, theirFunction, 0, 1);
    }

    @Override
    Map<String, double[][]> exchanged() {
        return Map.of("answer", row(integrate()), "expected", row(integrand.integral));
    }
}

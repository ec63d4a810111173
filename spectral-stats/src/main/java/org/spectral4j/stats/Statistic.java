package org.spectral4j.stats;

import java.io.Serializable;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.spectral4j.core.internal.Checks;

/**
 * A statistic that both a spectrum and a model have, for a least-squares fit.
 *
 * @param <M> the models that define it; a fit of any other does not compile
 */
public final class Statistic<M extends LevelModel> implements Serializable {
    private static final long serialVersionUID = 1L;

    /** Smoothing spreads the form factor's peak at t = 0 over this many standard deviations. */
    private static final double PEAK_WIDTH = 6;

    private enum Kind {
        SPACING_PDF,
        SPACING_CDF,
        SPACING_U,
        GAP_PROBABILITY,
        NUMBER_VARIANCE,
        RIGIDITY,
        FORM_FACTOR
    }

    private final Kind kind;
    private final FormFactor settings;

    private Statistic(Kind kind) {
        this(kind, FormFactor.defaults());
    }

    private Statistic(Kind kind, FormFactor settings) {
        this.kind = kind;
        this.settings = settings;
    }

    /**
     * Returns the density of the spacings.
     *
     * @return P(s)
     */
    public static Statistic<LevelModel> spacingPdf() {
        return new Statistic<>(Kind.SPACING_PDF);
    }

    /**
     * Returns the cumulative distribution of the spacings.
     *
     * @return W(s)
     */
    public static Statistic<LevelModel> spacingCdf() {
        return new Statistic<>(Kind.SPACING_CDF);
    }

    /**
     * Returns the transform of W that has the same sampling error everywhere.
     *
     * @return U(s)
     */
    public static Statistic<LevelModel> spacingU() {
        return new Statistic<>(Kind.SPACING_U);
    }

    /**
     * Returns the gap probability.
     *
     * @return E(s)
     */
    public static Statistic<LevelModel> gapProbability() {
        return new Statistic<>(Kind.GAP_PROBABILITY);
    }

    /**
     * Returns the number variance.
     *
     * @return Σ²(L)
     */
    public static Statistic<LongRangeModel> numberVariance() {
        return new Statistic<>(Kind.NUMBER_VARIANCE);
    }

    /**
     * Returns the spectral rigidity.
     *
     * @return Δ₃(L)
     */
    public static Statistic<LongRangeModel> rigidity() {
        return new Statistic<>(Kind.RIGIDITY);
    }

    /**
     * Returns the spectral form factor. With smoothing σ, a fit leaves out t ≤ 6σ, where the peak at 0 shows.
     *
     * @param settings how to estimate it from a spectrum; normalized, as the models are
     * @return K(t)
     */
    public static Statistic<LongRangeModel> formFactor(FormFactor settings) {
        if (!settings.isNormalized()) {
            throw Checks.violation("settings", "normalized, as the models are", settings);
        }
        return new Statistic<>(Kind.FORM_FACTOR, settings);
    }

    /** The casts hold because only the long-range kinds are made for {@link LongRangeModel}. */
    double[] predict(M model, double[] x) {
        return switch (kind) {
            case SPACING_PDF -> model.spacingPdf(x);
            case SPACING_CDF -> model.spacingCdf(x);
            case SPACING_U -> model.spacingU(x);
            case GAP_PROBABILITY -> model.gapProbability(x);
            case NUMBER_VARIANCE -> ((LongRangeModel) model).numberVariance(x);
            case RIGIDITY -> ((LongRangeModel) model).rigidity(x);
            case FORM_FACTOR -> ((LongRangeModel) model).formFactor(x);
        };
    }

    double[] measure(UnfoldedSpectrum spectrum, double[] x) {
        return switch (kind) {
            case SPACING_PDF -> spectrum.spacingPdf(x);
            case SPACING_CDF -> spectrum.spacingCdf(x);
            case SPACING_U -> spectrum.spacingU(x);
            case GAP_PROBABILITY -> spectrum.gapProbability(x);
            case NUMBER_VARIANCE -> spectrum.numberVariance(x);
            case RIGIDITY -> spectrum.rigidity(x);
            case FORM_FACTOR -> spectrum.formFactor(x, settings);
        };
    }

    /** Arguments up to this are left out of a fit. At 0 itself, Brody's P jumps as β leaves 0. */
    double excludedUpTo() {
        return PEAK_WIDTH * settings.smoothing();
    }

    /** How far apart two levels can be and still meet in the statistic, at arguments up to the given one. */
    double reach(double largestArgument) {
        return switch (kind) {
            case NUMBER_VARIANCE, RIGIDITY -> largestArgument;
            case FORM_FACTOR -> settings.smoothing() > 0 ? 1 / settings.smoothing() : Double.POSITIVE_INFINITY;
            default -> 1;
        };
    }

    /**
     * Whether the errors at different arguments are unrelated, as they are in a form factor that is barely smoothed.
     */
    boolean scattersIndependently(double step) {
        return kind == Kind.FORM_FACTOR && settings.smoothing() < step / 4;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Statistic<?> that && kind == that.kind && settings.equals(that.settings);
    }

    @Override
    public int hashCode() {
        return Objects.hash(kind.name(), settings);
    }

    @Override
    public String toString() {
        return kind == Kind.FORM_FACTOR
                ? settings.toString()
                : kind.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}

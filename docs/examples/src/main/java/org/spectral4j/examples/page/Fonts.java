package org.spectral4j.examples.page;

import java.awt.Font;
import java.awt.font.FontRenderContext;
import java.awt.font.TextLayout;

/** Tells whether this JDK can draw text, which one on a bare server or in a slim container cannot. */
public final class Fonts {
    /** What stands in place of a plot. */
    public static final String MISSING =
            "Plots need a font, and this JDK finds none: install fontconfig, HarfBuzz and DejaVu Sans.";

    private static final boolean AVAILABLE = probe();

    private Fonts() {}

    /** Tells whether plots can be drawn. */
    public static boolean available() {
        return AVAILABLE;
    }

    private static boolean probe() {
        try {
            Font font = new Font(Font.SANS_SERIF, Font.PLAIN, 12);
            return new TextLayout("x", font, new FontRenderContext(null, true, true)).getAdvance() > 0;
        } catch (RuntimeException | LinkageError | InternalError e) {
            // Which of these it is depends on which native library or file is missing.
            return false;
        }
    }
}

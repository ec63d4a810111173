package org.spectral4j.core.internal.kernel;

import java.util.Optional;

/** Picks, once for the JVM, between the vector and the plain implementation of every family of kernels. */
public final class Kernels {
    private static final Optional<Module> VECTOR_MODULE = ModuleLayer.boot().findModule("jdk.incubator.vector");
    private static final boolean VECTORIZED = VECTOR_MODULE.isPresent() && !Boolean.getBoolean("spectral4j.plain");

    private Kernels() {}

    /** Tells whether the vector implementations are in use. */
    public static boolean vectorized() {
        return VECTORIZED;
    }

    /** The family's vector implementation if that path is in use, else the plain one. */
    static <T> T select(Class<T> family, T plain) {
        return VECTORIZED ? vector(family) : plain;
    }

    /** Loads {@code VectorX} by name, because the rest of the library is compiled without the incubator module. */
    static <T> T vector(Class<T> family) {
        Kernels.class.getModule().addReads(VECTOR_MODULE.orElseThrow());
        String name = family.getPackageName() + ".Vector" + family.getSimpleName();
        try {
            return Class.forName(name)
                    .asSubclass(family)
                    .getDeclaredConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError("cannot load " + name + "; -Dspectral4j.plain=true avoids it", e);
        }
    }
}

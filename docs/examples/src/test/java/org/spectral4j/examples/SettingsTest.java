package org.spectral4j.examples;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

/** A bad setting is refused when it is set, and not when it is first used. */
class SettingsTest {
    private static final List<Object> SPECIMENS = Specimens.all();

    @Test
    void noSettingTakesNull() throws IllegalAccessException {
        assertThat(accepting(type -> !type.isPrimitive(), null, NullPointerException.class))
                .isEmpty();
    }

    @Test
    void noSettingTakesNaN() throws IllegalAccessException {
        assertThat(accepting(type -> type == double.class, Double.NaN, IllegalArgumentException.class))
                .isEmpty();
        assertThat(accepting(type -> type == double[].class, new double[] {Double.NaN}, IllegalArgumentException.class))
                .isEmpty();
    }

    @Test
    void noCountIsNegative() throws IllegalAccessException {
        assertThat(accepting(type -> type == int.class, -2, IllegalArgumentException.class))
                .isEmpty();
    }

    /** The {@code withX} methods of one such argument that do not throw the refusal for this value. */
    private static List<String> accepting(Predicate<Class<?>> argumentType, Object value, Class<?> refusal)
            throws IllegalAccessException {
        List<String> lax = new ArrayList<>();
        int tried = 0;
        for (Object specimen : SPECIMENS) {
            for (Method method : specimen.getClass().getMethods()) {
                if (isSetting(method) && argumentType.test(method.getParameterTypes()[0])) {
                    tried++;
                    if (!refusal.isInstance(failure(method, specimen, value))) {
                        lax.add(method.getDeclaringClass().getSimpleName() + "." + method.getName());
                    }
                }
            }
        }
        assertThat(tried).isPositive();
        return lax;
    }

    private static boolean isSetting(Method method) {
        return method.getName().startsWith("with") && method.getParameterCount() == 1;
    }

    private static Throwable failure(Method method, Object specimen, Object value) throws IllegalAccessException {
        try {
            method.setAccessible(true);
            method.invoke(specimen, value);
            return null;
        } catch (InvocationTargetException e) {
            return e.getCause();
        }
    }
}

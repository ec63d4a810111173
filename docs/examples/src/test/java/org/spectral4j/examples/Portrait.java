package org.spectral4j.examples;

import java.lang.reflect.Array;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Puts all that an object shows through its accessors into text, with every bit of its numbers. */
final class Portrait {
    private static final int DEPTH = 3;

    private Portrait() {}

    static String of(Object value) {
        return of(value, DEPTH);
    }

    private static String of(Object value, int depth) {
        if (value instanceof double[] numbers) {
            return numbers.length + "#" + Arrays.hashCode(numbers);
        }
        if (value.getClass().isArray()) {
            return list(IntStream.range(0, Array.getLength(value)).mapToObj(i -> Array.get(value, i)), depth);
        }
        if (value instanceof Collection<?> items) {
            return list(items.stream(), depth);
        }
        if (value instanceof Map<?, ?> map) {
            return map.keySet() + list(map.values().stream(), depth);
        }
        if (value instanceof Optional<?> optional) {
            return list(optional.stream(), depth);
        }
        boolean ours = value.getClass().getName().startsWith("org.spectral4j") && !(value instanceof Enum<?>);
        return ours ? accessors(value, depth) : value.toString();
    }

    private static String list(Stream<?> items, int depth) {
        return items.map(item -> of(item, depth)).collect(Collectors.joining(", ", "[", "]"));
    }

    private static String accessors(Object value, int depth) {
        return Arrays.stream(value.getClass().getMethods())
                .filter(method -> depth > 0 && isAccessor(method))
                .sorted(Comparator.comparing(Method::getName))
                .map(method -> method.getName() + "=" + call(method, value, depth - 1))
                .collect(Collectors.joining(", ", "{", "}"));
    }

    private static boolean isAccessor(Method method) {
        return method.getParameterCount() == 0
                && !Modifier.isStatic(method.getModifiers())
                && method.getDeclaringClass() != Object.class
                && !method.getName().equals("hashCode");
    }

    private static String call(Method method, Object value, int depth) {
        try {
            method.setAccessible(true);
            // Lambdas and objects without a toString show their address, which differs from run to run.
            return of(method.invoke(value), depth).replaceAll("\\$\\$Lambda[$/0-9a-fx]*|@[0-9a-f]+", "");
        } catch (InvocationTargetException e) {
            return e.getCause().toString();
        } catch (IllegalAccessException e) {
            throw new AssertionError(e);
        }
    }
}

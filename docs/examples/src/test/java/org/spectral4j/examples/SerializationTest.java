package org.spectral4j.examples;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaModifier;
import java.io.IOException;
import java.io.ObjectOutputStream;
import java.io.OutputStream;
import java.io.Serializable;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.spectral4j.preprocess.Step;
import org.spectral4j.testkit.Serialization;

class SerializationTest {
    private static final List<Object> SPECIMENS = Specimens.all();

    @Test
    void everyCopyShowsWhatItsOriginalDoes() {
        for (Object specimen : SPECIMENS) {
            assertThat(Portrait.of(Serialization.roundTrip(specimen)))
                    .as(specimen.getClass().getName())
                    .isEqualTo(Portrait.of(specimen));
        }
    }

    @Test
    void aCopiedStepDoesTheSame() {
        for (Object specimen : Specimens.steps()) {
            Step step = (Step) specimen;
            assertThat(Serialization.roundTrip(step).apply(Specimens.RAMAN)).isEqualTo(step.apply(Specimens.RAMAN));
        }
    }

    @Test
    void theSpecimensCoverEveryTypeThatHasInstances() throws IOException {
        Set<String> written = new HashSet<>();
        try (ObjectOutputStream out = new ObjectOutputStream(OutputStream.nullOutputStream()) {
            @Override
            protected void annotateClass(Class<?> type) {
                written.add(type.getName());
            }
        }) {
            out.writeObject(SPECIMENS);
        }

        assertThat(Library.api().stream().filter(SerializationTest::isValue).map(JavaClass::getName))
                .isSubsetOf(written);
    }

    @Test
    void everyInterfaceIsSerializable() {
        assertThat(Library.api())
                .filteredOn(JavaClass::isInterface)
                .allMatch(type -> type.isAssignableTo(Serializable.class));
    }

    /** Workspaces are scratch memory for one thread, and the JDK makes enums and exceptions serializable. */
    private static boolean isValue(JavaClass type) {
        boolean hasInstances =
                type.getMethods().stream().anyMatch(m -> !m.getModifiers().contains(JavaModifier.STATIC));
        return hasInstances
                && !type.isInterface()
                && !type.isEnum()
                && !type.isAssignableTo(Throwable.class)
                && !type.getName().endsWith("Workspace");
    }
}

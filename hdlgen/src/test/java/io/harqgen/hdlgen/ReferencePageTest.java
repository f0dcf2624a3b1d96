package io.harqgen.hdlgen;

import static org.assertj.core.api.Assertions.assertThat;

import io.harqgen.hdlgen.dsl.Arithmetic;
import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Instance;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.dsl.Vec;
import java.io.IOException;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReferencePageTest {
    private static final Set<String> INTERNAL = Set.of("computed", "elaborate", "withPorts", "doubted");

    @Test
    void namesEveryCallThatBuildsHardware() throws IOException {
        Path docs = Path.of(System.getProperty("harqgen.root"), "docs");
        String page =
                Files.readString(docs.resolve("dsl-reference.md")) + Files.readString(docs.resolve("pipelines.md"));
        assertThat(Stream.of(Value.class, Arithmetic.class, Circuit.class, Vec.class, Instance.class)
                        .flatMap(type -> Stream.of(type.getDeclaredMethods()))
                        .filter(method -> Modifier.isPublic(method.getModifiers())
                                && method.getReturnType().getPackageName().startsWith("io.harqgen"))
                        .map(Method::getName))
                .contains("plus", "switchOn")
                .allMatch(name -> INTERNAL.contains(name) || page.contains(name + "("));
    }
}

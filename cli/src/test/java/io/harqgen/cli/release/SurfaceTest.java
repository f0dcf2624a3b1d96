package io.harqgen.cli.release;

import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.harqgen.model.Internal;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The comparison with a release passes additions and fails breaks. Each nested class is one version of a product. */
public class SurfaceTest {
    public static final class Released {
        public interface Plugin {
            int size(List<String> words);

            Released.Helper helper();
        }

        public record Point(int x) {
            @Internal
            public void hidden() {}
        }

        @Internal
        public static final class Helper {
            public void anything() {}
        }
    }

    public static final class Grown {
        public interface Plugin {
            default int size(List<String> words) {
                return words.size();
            }

            Moved.Helper helper();

            default void more() {}
        }

        public record Point(int x, int y) {
            public Point(int x) {
                this(x, 0);
            }
        }

        public interface Newcomer {
            void run();
        }

        @Internal
        public static final class Moved {
            public static final class Helper {}
        }
    }

    public static final class Broken {
        public interface Plugin {
            int size(List<Integer> words);

            @Internal
            Broken.Helper helper();

            @Internal
            void more();
        }

        public record Point(int x, int y) {}

        @Internal
        public static final class Helper {}
    }

    private static Set<String> java(Class<?> version) {
        String prefix = version.getName().replace("io.harqgen.", "");
        var classes = new ClassFileImporter().importPackagesOf(SurfaceTest.class);
        return JavaSurface.of(classes).stream()
                .filter(fact -> fact.startsWith(prefix + "$"))
                .map(fact -> fact.replace(prefix + "$", ""))
                .collect(Collectors.toSet());
    }

    @Test
    void javaMayGrowAndInternalClassesMayMove() {
        assertThat(Facts.breaks(java(Released.class), java(Grown.class))).isEmpty();
    }

    @Test
    void lostOrChangedMembersAndNewAbstractMethodsAreBreaks() {
        assertThat(Facts.breaks(java(Released.class), java(Broken.class)))
                .containsExactlyInAnyOrder(
                        "lost: Plugin has int size(java.util.List<String>)",
                        "lost: Plugin has internal Helper helper()",
                        "lost: Point makes new(int)",
                        "new: Plugin demands int size(java.util.List<Integer>)",
                        "new: Plugin demands void more()");
    }

    @Command(name = "tool")
    static final class OldCommand {
        @Option(names = {"-n", "--name"})
        String name = "";
    }

    @Command(name = "tool")
    static final class NewCommand {
        @Option(names = "--name", required = true)
        String name = "";

        @Option(names = "--json")
        boolean json;
    }

    @Test
    void aLostFlagAndANewRequiredOneAreBreaks() {
        assertThat(Facts.breaks(CommandSurface.of(new OldCommand()), CommandSurface.of(new NewCommand())))
                .containsExactly("lost: tool takes -n VALUE", "new: tool demands --name");
    }

    @Test
    void otherPortsAndLayoutsAreBreaks() {
        String frame = "mod=16qam in=00011110";
        var released = CoreSurface.of("core", CoreSurface.variant("qam-mapper -p iq-bits=8"), frame);
        var wider = CoreSurface.of("core", CoreSurface.variant("qam-mapper -p iq-bits=12"), frame);
        assertThat(Facts.breaks(released, wider))
                .anyMatch(fact -> fact.contains("output m_axis_tdata[15:0]"))
                .anyMatch(fact -> fact.contains("m_axis_tdata i[0+:1*8] signed q[8+:1*8] signed"))
                .anyMatch(fact -> fact.contains("beats of m_axis"))
                .noneMatch(fact -> fact.contains("beats of s_axis"));
    }
}

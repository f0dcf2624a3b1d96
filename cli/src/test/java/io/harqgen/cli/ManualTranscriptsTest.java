package io.harqgen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Each transcript of one harqgen command in the manual is what that command prints. Other tests run the longer ones. */
class ManualTranscriptsTest {
    private static final Pattern TRANSCRIPT = Pattern.compile(
            "(?m)^\\$ (?:echo '([^']*)' \\| )?(?:\\./)?harqgen ([^|\\n]*?)( \\| tail -n 1)?\\n((?:[^$`].*\\n)+)");

    static List<Arguments> transcripts() throws IOException {
        var transcripts = new ArrayList<Arguments>();
        for (Path page : ManualLinksTest.pages()) {
            if (!page.getParent().endsWith("cores") && !page.endsWith("tutorial.md") && !page.endsWith("README.md")) {
                String console = Pattern.compile("(?s)```console\\n.*?```")
                        .matcher(Files.readString(page))
                        .results()
                        .map(MatchResult::group)
                        .collect(Collectors.joining("\n"));
                TRANSCRIPT
                        .matcher(console)
                        .results()
                        .forEach(match -> transcripts.add(Arguments.of(
                                match.group(2),
                                Objects.toString(match.group(1), ""),
                                match.group(3) != null,
                                match.group(4))));
            }
        }
        assertThat(transcripts).hasSizeGreaterThan(10);
        return transcripts;
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("transcripts")
    void isWhatTheCommandPrints(String command, String input, boolean lastLineOnly, String shown) {
        List<String> printed = Cli.withInput(input, command).results().lines().toList();

        assertThat(printed.subList(lastLineOnly ? printed.size() - 1 : 0, printed.size()))
                .isEqualTo(shown.lines().toList());
    }
}

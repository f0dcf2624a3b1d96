package io.harqgen.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.harqgen.cli.output.Reports;
import io.harqgen.hdlgen.Catalogue;
import io.harqgen.hdlgen.core.CoreDefinition;
import io.harqgen.hdlgen.core.Example;
import io.harqgen.hdlgen.core.Exchange;
import io.harqgen.hdlgen.core.Variant;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The line protocol of docs/python.md. The package's own tests, in python/tests, cover what it sends. */
class ServeTest {
    private static final String GOOD = "{\"do\":\"run\",\"frame\":{\"in\":\"01\"}}";

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                                       | a request needs "do"
            [1]                                                      | a request needs "do"
            mod=qpsk in=01                                           | not JSON
            {"do":"run"                                              | not JSON
            {"do":"reset"} {"do":"reset"}                            | not JSON
            {"do":"rum"}                                             | did you mean 'run'
            {"do":"run"}                                             | needs "frame"
            {"do":"run","frame":{"in":"01","in":"10"}}               | Duplicate
            {"do":"run","frame":{"in":"01","IN":"10"}}               | in is given twice
            {"do":"run","frame":{"in":[0,0.5]}}                      | position 1: '0.5' is not legal
            {"do":"run","frame":{"in":[0,1.00000000000000000001]}}   | position 1
            {"do":"run","frame":{"in":[0,18446744073709551617]}}     | position 1
            {"do":"run","frame":{"in":[0,null]}}                     | position 1
            {"do":"run","frame":{"in":[[0,1]]}}                      | position 0
            {"do":"run","frame":{"in":"01","mod":null}}              | mod is 'null'
            {"do":"unpack","outputs":{"m_axis":[["1"]]}}             | beat 0 of m_axis does not fit
            {"do":"unpack","outputs":{"m_axis":[["1",null,0]]}}      | wrong tlast
            {"do":"unpack"}                                          | one packet for each of m_axis
            """)
    void aBadLineIsRefusedAndTheNextAnswered(String line, String message) {
        List<JsonNode> replies = replies("qam-mapper", line + "\r\n" + GOOD);

        assertThat(replies).hasSize(3);
        assertThat(replies.get(1).path("refused").asText()).contains(message);
        assertThat(replies.get(2)).hasToString("{\"result\":{\"i\":[1],\"q\":[-1]}}");
    }

    @Test
    void theGreetingDescribesTheFrames() {
        JsonNode greeting = replies("harq-controller -p process=0", "").get(0);

        assertThat(greeting.get("protocol").asInt()).isOne();
        assertThat(greeting.at("/settings/process").asText()).isEqualTo("0");
        assertThat(greeting.at("/outputs/status/labels")).isNotEmpty();
        assertThat(greeting.at("/outputs/status/status").asBoolean()).isTrue();
        assertThat(greeting.at("/outputs/out/status").asBoolean(true)).isFalse();
    }

    static List<String> cores() {
        return Catalogue.all().stream().map(CoreDefinition::name).toList();
    }

    /** A field that is a status must have one item in every frame, since Python gives it as a number. */
    @ParameterizedTest
    @MethodSource("cores")
    void everyCoresExampleGoesInAsArraysAndItsBeatsUnpack(String core) {
        Variant variant = Catalogue.find(core).configure();
        Exchange example = Example.exchange(variant);
        ObjectNode request = Reports.object().put("do", "exchange");
        ObjectNode frame = request.putObject("frame");
        variant.format().settings().forEach(setting -> frame.put(setting.name(), valueOf(setting, example.input())));
        for (Field field : variant.format().inputs()) {
            if (example.input().has(field)) {
                Arrays.stream(example.input().get(field))
                        .mapToLong(field::number)
                        .forEach(frame.putArray(field.name())::add);
            }
        }

        List<JsonNode> replies = replies(core, request.toString());

        JsonNode result = replies.get(1).path("result");
        for (Field field : variant.format().outputs()) {
            assertThat(result.path(field.name())
                            .valueStream()
                            .mapToInt(item -> field.item(item.asLong()))
                            .toArray())
                    .isEqualTo(example.output().get(field));
            if (replies.get(0).at("/outputs/" + field.name() + "/status").asBoolean()) {
                assertThat(result.get(field.name())).hasSize(1);
            }
        }
        ObjectNode unpack = Reports.object()
                .put("do", "unpack")
                .set("outputs", replies.get(1).get("outputs"));
        assertThat(replies(core, unpack.toString()).get(1).get("result")).isEqualTo(result);
    }

    private static <T> String valueOf(Setting<T> setting, Frame frame) {
        return setting.domain().format(frame.get(setting));
    }

    private static List<JsonNode> replies(String variant, String requests) {
        return Cli.withInput(requests, "serve " + variant)
                .results()
                .lines()
                .map(Cli::parse)
                .toList();
    }
}

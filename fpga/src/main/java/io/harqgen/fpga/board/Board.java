package io.harqgen.fpga.board;

import io.harqgen.fpga.Target;
import io.harqgen.hdlgen.tool.InputFiles;
import io.harqgen.hdlgen.tool.Resources;
import io.harqgen.model.InputException;
import io.harqgen.model.Names;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BinaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * A board file: a PCF file whose comments name the device, the package and the LEDs' polarity.
 *
 * @param pins by the self-test's port names
 */
public record Board(String device, String packageName, boolean ledsActiveLow, double mhz, Map<String, String> pins) {
    /** The boards in {@code constraints/}. */
    public static final List<String> BUILT_IN = List.of("icebreaker", "hx8k-breakout");

    private static final List<String> DEVICES =
            List.of("lp384", "lp1k", "lp4k", "lp8k", "hx1k", "hx4k", "hx8k", "up3k", "up5k", "u1k", "u2k", "u4k");
    private static final List<String> REQUIRED_PINS = List.of("clk", "led_pass", "led_fail", "uart_tx");
    private static final Pattern NOTE =
            Pattern.compile("#\\s*(device|package|leds)\\s*:\\s*(\\S*)\\s*", Pattern.CASE_INSENSITIVE);
    private static final String WORD = "[A-Za-z0-9_:]{1,20}";

    /** A built-in board by name, or a user's by its file. */
    public static Board find(String name) {
        if (BUILT_IN.contains(Names.canonical(name))) {
            return parse(name, Resources.text(Board.class, Names.canonical(name) + ".pcf"));
        }
        if (!name.contains("/") && !name.contains(".") && !Files.exists(Path.of(name))) {
            throw new InputException(Names.unknown("board", name, BUILT_IN).getMessage() + ", or name a .pcf file");
        }
        return parse(name, InputFiles.text(Path.of(name)));
    }

    /** What nextpnr is given. */
    String pcf() {
        return pins.entrySet().stream()
                .map(pin -> "set_io " + pin.getKey() + " " + pin.getValue() + "\n")
                .collect(Collectors.joining());
    }

    Target target() {
        return device.startsWith("u") ? Target.ICE40_UP5K : Target.ICE40_HX8K;
    }

    private static Board parse(String file, String text) {
        var facts = new HashMap<String, String>();
        var pins = new TreeMap<String, String>();
        List<String> lines = text.lines().toList();
        for (int number = 1; number <= lines.size(); number++) {
            try {
                read(lines.get(number - 1).strip(), facts, pins);
            } catch (InputException e) {
                throw e.at(file + ", line " + number);
            }
        }
        BinaryOperator<String> fact = (key, example) -> Optional.ofNullable(facts.get(key))
                .orElseThrow(() ->
                        new InputException(file + ": the " + key + " is missing; add a line like '" + example + "'"));
        REQUIRED_PINS.stream().filter(pin -> !pins.containsKey(pin)).findFirst().ifPresent(pin -> {
            throw new InputException(file + ": " + pin + " has no pin; add a line 'set_io " + pin + " PIN'");
        });
        return new Board(
                fact.apply("device", "# device: hx8k"),
                fact.apply("package", "# package: ct256"),
                "active-low".equals(facts.get("leds")),
                Double.parseDouble(fact.apply("frequency", "set_frequency clk 12")),
                pins);
    }

    private static void read(String line, Map<String, String> facts, Map<String, String> pins) {
        Matcher note = NOTE.matcher(line);
        List<String> words = List.of(
                line.replaceFirst("#.*", "").replace("-nowarn", "").strip().split("\\s+", -1));
        if (note.matches()) {
            String key = Names.canonical(note.group(1));
            String value = Names.canonical(note.group(2));
            List<String> choices = key.equals("device") ? DEVICES : List.of("active-high", "active-low");
            if (key.equals("package") ? !value.matches(WORD) : !choices.contains(value)) {
                throw key.equals("package")
                        ? new InputException(Names.quote(value) + " is no package; write it like sg48")
                        : Names.unknown(key, value, choices);
            }
            once(facts, key, value);
        } else if (words.size() == 3
                && words.get(0).equals("set_frequency")
                && words.get(2).matches("[1-9][0-9]{0,3}(\\.[0-9]{1,6})?")) {
            once(facts, "frequency", words.get(2));
        } else if (words.size() == 3
                && words.get(0).equals("set_io")
                && words.get(2).matches(WORD)) {
            if (!REQUIRED_PINS.contains(words.get(1)) && !words.get(1).matches("uart_rx|led_off[0-9]")) {
                throw Names.unknown(
                        "port", words.get(1), List.of("clk", "led_pass", "led_fail", "uart_tx", "uart_rx", "led_off1"));
            }
            if (pins.containsValue(words.get(2))) {
                throw new InputException("pin " + words.get(2) + " is used twice; give each port its own");
            }
            once(pins, words.get(1), words.get(2));
        } else if (!words.equals(List.of(""))) {
            throw new InputException(Names.quote(line)
                    + " is not understood; write 'set_io PORT PIN', or 'set_frequency clk MHZ' with 1 MHz or more");
        }
    }

    private static void once(Map<String, String> map, String key, String value) {
        if (map.put(key, value) != null) {
            throw new InputException(key + " is given twice; keep one");
        }
    }
}

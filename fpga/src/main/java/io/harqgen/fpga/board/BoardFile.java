package io.harqgen.fpga.board;

import io.harqgen.fpga.Device;
import io.harqgen.fpga.Target;
import io.harqgen.model.InputException;
import io.harqgen.model.Names;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads a PCF or LPF file whose comments name the device, the package, the speed grade and the LEDs' polarity. */
final class BoardFile {
    private static final List<String> ICE40_DEVICES =
            List.of("lp384", "lp1k", "lp4k", "lp8k", "hx1k", "hx4k", "hx8k", "up3k", "up5k", "u1k", "u2k", "u4k");
    private static final List<String> ECP5_DEVICES =
            List.of("12k", "25k", "45k", "85k", "um-25k", "um-45k", "um-85k", "um5g-25k", "um5g-45k", "um5g-85k");
    private static final Map<String, List<String>> CHOICES = Map.of(
            "device",
                    Stream.concat(ICE40_DEVICES.stream(), ECP5_DEVICES.stream()).toList(),
            "leds", List.of("active-high", "active-low"));
    private static final List<String> REQUIRED_PORTS = List.of("clk", "led_pass", "led_fail", "uart_tx");

    private static final String WORD = "([A-Za-z0-9_:]{1,20})";
    private static final String QUOTED = "\"?([^\" ]+)\"?";
    private static final String MHZ = "([1-9][0-9]{0,3}(?:\\.[0-9]{1,6})?)";
    private static final String OPTIONS = "((?: \\w{1,30}=[\\w.]{1,30}){1,16})";

    // Each is matched against a statement with single blanks.
    private static final Pattern NOTE = anyCase("# ?(device|package|leds) ?: ?(\\S*)");
    private static final Pattern SPEED = anyCase("# ?speed ?: ?-?(\\d)");
    private static final Pattern PCF_PIN = Pattern.compile("set_io (\\S+) " + WORD);
    private static final Pattern PCF_CLOCK = Pattern.compile("set_frequency \\S+ " + MHZ);
    private static final Pattern LPF_PIN = anyCase("LOCATE COMP " + QUOTED + " SITE \"?" + WORD + "\"?");
    private static final Pattern LPF_CLOCK = anyCase("FREQUENCY (?:PORT|NET) \\S+ " + MHZ + " ?MHZ");
    private static final Pattern LPF_BUFFER = anyCase("IOBUF PORT " + QUOTED + OPTIONS);
    private static final Pattern LPF_CONFIGURATION = anyCase("SYSCONFIG" + OPTIONS);
    private static final Pattern NO_EFFECT = anyCase("(BLOCK (RESET|ASYNC)PATHS)?");

    private final Map<String, String> facts = new HashMap<>();
    private final Map<String, String> pins = new TreeMap<>();
    private final Map<String, String> buffers = new TreeMap<>();
    private final StringBuilder configuration = new StringBuilder();

    private BoardFile() {}

    static Board parse(String name, String text) {
        var file = new BoardFile();
        List<String> lines = text.lines().toList();
        for (int number = 1; number <= lines.size(); number++) {
            try {
                file.readLine(lines.get(number - 1).replaceAll("[\\s\\h]+", " ").strip());
            } catch (InputException e) {
                throw e.at(name + ", line " + number);
            }
        }
        try {
            return file.board();
        } catch (InputException e) {
            throw e.at(name);
        }
    }

    private void readLine(String line) {
        Matcher match = NOTE.matcher(line);
        if (match.matches()) {
            note(Names.canonical(match.group(1)), Names.canonical(match.group(2)));
        } else if (match.usePattern(SPEED).matches()) {
            once(facts, "speed", match.group(1));
        } else {
            String statements = line.replaceFirst("(#|//).*", "").replaceAll(" ?-nowarn", "");
            Stream.of(statements.split(";", -1)).map(String::strip).forEach(this::readStatement);
        }
    }

    private void readStatement(String statement) {
        Matcher match = PCF_PIN.matcher(statement);
        if (match.matches() || match.usePattern(LPF_PIN).matches()) {
            if (pins.containsValue(match.group(2))) {
                throw new InputException("pin " + match.group(2) + " is used twice; give each port its own");
            }
            once(pins, port(match.group(1)), match.group(2));
        } else if (match.usePattern(PCF_CLOCK).matches()
                || match.usePattern(LPF_CLOCK).matches()) {
            once(facts, "frequency", match.group(1));
        } else if (match.usePattern(LPF_BUFFER).matches()) {
            buffers.merge(port(match.group(1)), upper(match.group(2)), String::concat);
        } else if (match.usePattern(LPF_CONFIGURATION).matches()) {
            configuration.append(upper(statement)).append(";\n");
        } else if (!match.usePattern(NO_EFFECT).matches()) {
            throw new InputException(Names.quote(statement)
                    + " is not understood; write 'set_io PORT PIN', or 'set_frequency clk MHZ' with 1 MHz or more,"
                    + " or LOCATE COMP, IOBUF PORT, FREQUENCY PORT or SYSCONFIG on one line");
        }
    }

    private void note(String key, String value) {
        List<String> choices = CHOICES.get(key);
        if (choices == null && !value.matches(WORD)) {
            throw new InputException(Names.quote(value) + " is no package; write it like sg48 or CABGA381");
        }
        if (choices != null && !choices.contains(value)) {
            throw Names.unknown(key, value, choices);
        }
        once(facts, key, value);
    }

    private Board board() {
        Stream.concat(REQUIRED_PORTS.stream(), buffers.keySet().stream())
                .filter(port -> !pins.containsKey(port))
                .findFirst()
                .ifPresent(port -> {
                    throw new InputException(
                            "%s has no pin; add a line 'set_io %s PIN' or 'LOCATE COMP \"%s\" SITE \"PIN\";'"
                                    .formatted(port, port, port));
                });
        String device = fact("device", "# device: hx8k");
        return ECP5_DEVICES.contains(device) ? ecp5(device) : ice40(device);
    }

    private Board ice40(String name) {
        if (!buffers.isEmpty() || !configuration.isEmpty()) {
            throw new InputException("IOBUF and SYSCONFIG are for ECP5, and " + name + " is an iCE40; remove them");
        }
        var pcf = new StringBuilder();
        pins.forEach((port, pin) -> pcf.append("set_io " + port + " " + pin + "\n"));
        Target target = name.startsWith("u") ? Target.ICE40_UP5K : Target.ICE40_HX8K;
        return board(Device.ice40(name, fact("package", "# package: ct256")), target, pcf);
    }

    private Board ecp5(String name) {
        boolean fastSerdes = name.startsWith("um5g");
        String speed = facts.getOrDefault("speed", fastSerdes ? "8" : "6");
        List<String> grades = fastSerdes ? List.of("8") : List.of("6", "7", "8");
        if (!grades.contains(speed)) {
            throw Names.unknown("speed", speed, grades);
        }
        var lpf = new StringBuilder(configuration);
        pins.forEach((port, pin) -> lpf.append("LOCATE COMP \"%s\" SITE \"%s\";\n".formatted(port, upper(pin))));
        buffers.forEach((port, options) -> lpf.append("IOBUF PORT \"%s\"%s;\n".formatted(port, options)));
        String packageName = upper(fact("package", "# package: CABGA381"));
        return board(Device.ecp5(name, packageName, Integer.parseInt(speed)), Target.ECP5, lpf);
    }

    private Board board(Device device, Target target, StringBuilder pinFile) {
        return new Board(
                device,
                target,
                "active-low".equals(facts.get("leds")),
                Double.parseDouble(fact("frequency", "set_frequency clk 12")),
                List.copyOf(pins.keySet()),
                pinFile.toString());
    }

    private String fact(String key, String example) {
        String value = facts.get(key);
        if (value == null) {
            throw new InputException("the " + key + " is missing; add a line like '" + example + "'");
        }
        return value;
    }

    private static String port(String name) {
        if (!REQUIRED_PORTS.contains(name) && !name.matches("uart_rx|(led_off|high)[0-9]")) {
            throw Names.unknown(
                    "port", name, List.of("clk", "led_pass", "led_fail", "uart_tx", "uart_rx", "led_off1", "high1"));
        }
        return name;
    }

    private static void once(Map<String, String> map, String key, String value) {
        if (map.put(key, value) != null) {
            throw new InputException(key + " is given twice; keep one");
        }
    }

    private static String upper(String text) {
        return text.toUpperCase(Locale.ROOT);
    }

    private static Pattern anyCase(String regex) {
        return Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
    }
}

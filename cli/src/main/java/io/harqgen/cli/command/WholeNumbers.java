package io.harqgen.cli.command;

import io.harqgen.model.Names;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads the options that take whole numbers: 1000000, 1_000_000, 1e6, 2.5e3 or 0xffff, but no fraction. */
public final class WholeNumbers {
    private static final Pattern NUMBER = Pattern.compile("[+-]?([0-9]+(\\.[0-9]*)?|\\.[0-9]+)([eE][+-]?[0-9]{1,3})?");

    private static final Pattern HEX = Pattern.compile("0[xX]\\p{XDigit}{1,32}");

    private WholeNumbers() {}

    /** The command, with this reading for its options and those of its subcommands. */
    public static CommandLine readBy(CommandLine command) {
        ITypeConverter<Integer> ints = text -> (int) parse(text, Integer.MIN_VALUE, Integer.MAX_VALUE);
        ITypeConverter<Long> longs = text -> parse(text, Long.MIN_VALUE, Long.MAX_VALUE);
        return command.registerConverter(int.class, ints)
                .registerConverter(Integer.class, ints)
                .registerConverter(long.class, longs)
                .registerConverter(Long.class, longs);
    }

    private static long parse(String text, long min, long max) {
        String digits = text.strip().replace("_", "");
        if (HEX.matcher(digits).matches()) {
            digits = new BigInteger(digits.substring(2), 16).toString();
        }
        if (!NUMBER.matcher(digits).matches()
                || new BigDecimal(digits).stripTrailingZeros().scale() > 0) {
            throw new TypeConversionException(
                    Names.quote(text) + " is not a whole number; write it like 2000 or 2e3, or in hex as 0x7d0");
        }
        var value = new BigDecimal(digits);
        if (value.compareTo(BigDecimal.valueOf(min)) < 0 || value.compareTo(BigDecimal.valueOf(max)) > 0) {
            throw new TypeConversionException(Names.quote(text) + " is too large; use at most " + max + " in size");
        }
        return value.longValueExact();
    }
}

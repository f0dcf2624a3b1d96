package io.harqgen.cli.files.samples;

import io.harqgen.hdlgen.core.bus.RawLayout;
import io.harqgen.model.InputException;
import io.harqgen.model.Names;
import io.harqgen.model.frame.Field;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;

/** The formats that {@code run} reads and writes, each with the extensions that tell it. */
public enum FileFormat {
    FRAMES(""),
    CSV("csv"),
    PACKED(""),
    UNPACKED(""),
    TEXT(""),
    MEM("mem|memh"),
    I8("i8|s8"),
    I16("i16|s16"),
    F32("f32"),
    SC8("sc8|cs8|ci8"),
    SC16("sc16|cs16|ci16"),
    CF32("cf32|fc32|cfile"),
    NPY("npy"),
    SIGMF("sigmf|sigmf-data|sigmf-meta");

    private final String extensions;

    FileFormat(String extensions) {
        this.extensions = extensions;
    }

    static Optional<FileFormat> byExtension(String file) {
        return Arrays.stream(values())
                .filter(format -> !format.extensions.isEmpty() && hasExtension(file, format.extensions))
                .findFirst();
    }

    static boolean hasExtension(String file, String alternatives) {
        return file.matches("(?is).*\\.(" + alternatives + ")");
    }

    /** Whether the file names its fields, and so can hold those of every port. */
    boolean hasKeys() {
        return this == FRAMES || this == CSV;
    }

    boolean isFloat() {
        return this == F32 || this == CF32;
    }

    boolean isComplex() {
        return this == SC8 || this == SC16 || this == CF32;
    }

    /** How a raw file stores an item of each field. Packed bits have no such type. */
    List<NumberType> types(List<Field> fields) {
        return fields.stream()
                .map(field -> switch (this) {
                    case F32, CF32 -> NumberType.FLOAT;
                    case UNPACKED, I8, SC8 -> NumberType.integer(field.signed(), Byte.BYTES);
                    case I16, SC16 -> NumberType.integer(field.signed(), Short.BYTES);
                    default -> NumberType.integer(field.signed(), new RawLayout(fields).storedBits(field) / Byte.SIZE);
                })
                .toList();
    }

    /** Refuses fields that this format cannot stand for. */
    void requireSuits(List<Field> fields) {
        if (isComplex()) {
            requirePair(fields);
        }
        if (this == UNPACKED && !new RawLayout(fields).isBits()) {
            throw new InputException("unpacked is for bits, not the words of " + names(fields) + "; use i8 or i16");
        }
    }

    static void requirePair(List<Field> fields) {
        if (!isPair(fields)) {
            throw new InputException("complex samples suit a port with I and Q, not one with " + names(fields)
                    + "; use a real format, or a chain with qam-demapper or qam-mapper at that end");
        }
    }

    static boolean isPair(List<Field> fields) {
        return fields.size() == 2 && fields.stream().allMatch(Field::signed);
    }

    static String names(List<Field> fields) {
        return fields.stream().map(Field::name).collect(Collectors.joining(", "));
    }

    @Override
    public String toString() {
        return Names.canonical(name());
    }
}

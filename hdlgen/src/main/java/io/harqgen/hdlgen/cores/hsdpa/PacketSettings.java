package io.harqgen.hdlgen.cores.hsdpa;

import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Notes;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.core.TypicalFrame;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Stream;
import io.harqgen.hdlgen.stream.StreamField;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.hsdpa.BlockInterleaver;
import io.harqgen.model.hsdpa.RadioFrames;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;

/** What {@code packet-mux} and {@code packet-demux} both declare. */
record PacketSettings(
        int maxHeader,
        int maxCapacity,
        Setting<Integer> headerLength,
        Setting<Integer> length,
        Setting<Integer> capacity,
        Setting<Integer> frames) {
    // The fields of a job: the last address of the header, of the data, and of the data with its marks.
    static final StreamField<Value> HEADER_TOP = StreamField.bits("header_top");
    static final StreamField<Value> DATA_TOP = StreamField.bits("data_top");
    static final StreamField<Value> CAPACITY_TOP = StreamField.bits("capacity_top");

    /** The field of a job with log2 of the radio frames. */
    static final StreamField<Value> HALVINGS = StreamField.bits("halvings");

    private static final StreamField<Value> OVERFULL = StreamField.flag("overfull");

    /** A count's code is its logarithm. */
    static final List<Integer> FRAME_COUNTS = List.of(1, 2, 4, 8);

    static final String NOTES = """
            With `header-length=4 length=5 capacity=8 frames=2`, where `h` is the header, `d` the data and `x` a mark:

            ```text
            data, then marks up to capacity    d0 d1 d2 d3 d4 x  x  x
            interleaved in 30 columns          d0 x  d3 d1 x  d4 d2 x

                      |<---- radio frame 0 ---->|<---- radio frame 1 ---->|
                      +-------+-----------------+-------+-----------------+
                      | h0 h1 | d0   x  d3  d1  | h2 h3 |  x  d4  d2   x  |
                      +-------+-----------------+-------+-----------------+
            dtx          0  0    0   1   0   0     0  0    1   0   0   1
            ```

            All the radio frames of a packet are one frame of the stream, with one `tlast`. It is refused if `length` is
            above `capacity`, or if `frames` does not divide `header-length` and `capacity`.

            The published scheme names only the steps. The marks' place, the interleaver, which is that of
            `block-interleaver`, the numbers of radio frames and the order within one are our choices.""";

    private static final int LARGEST = 1 << 17;

    /** Declares them all. The two operators may let a length follow from the data. */
    static PacketSettings declare(
            Declarations core, UnaryOperator<Setting<Integer>> ofHeader, UnaryOperator<Setting<Integer>> ofData) {
        int mostHeader = core.parameter("max-header", "The largest `header-length`", Domain.range(1, LARGEST), 1024);
        int most = core.parameter("max-capacity", "The largest `capacity`", Domain.range(1, LARGEST), 4096);
        Setting<Integer> headerLength = core.setting(
                ofHeader.apply(Setting.of("header-length", "Bits of the coded header", Domain.range(1, mostHeader))));
        Setting<Integer> length =
                core.setting(ofData.apply(Setting.of("length", "Bits of the data", Domain.range(1, most))));
        Setting<Integer> capacity = core.setting(
                Setting.of("capacity", "Places for data and marks in all the radio frames", Domain.range(1, most)));
        return new PacketSettings(
                headerLength.pin().orElse(mostHeader),
                capacity.pin().orElse(most),
                headerLength,
                length,
                capacity,
                core.setting(Setting.of("frames", "Radio frames", Domain.choice(FRAME_COUNTS, String::valueOf))
                        .orElse(1)));
    }

    RadioFrames layout(Frame frame) {
        return new RadioFrames(frame.get(headerLength), frame.get(length), frame.get(capacity), frame.get(frames));
    }

    /** A job for each beat of settings. A refused one has one bit of header and one of data, so that all parts agree. */
    Stream jobs(Stream settings) {
        Value both =
                settings.get(headerLength).resize(3).or(settings.get(capacity).resize(3));
        Value uneven = settings.get(frames)
                .select(FRAME_COUNTS.stream()
                        .map(count -> both.and(both.like(count - 1L)).ne(0))
                        .toList());
        Stream measured = settings.refusedIf(uneven)
                .with(OVERFULL, settings.get(length).gt(settings.get(capacity)))
                .with(HEADER_TOP, top(settings.get(headerLength), maxHeader))
                .with(DATA_TOP, top(settings.get(length), maxCapacity))
                .with(CAPACITY_TOP, top(settings.get(capacity), maxCapacity))
                .with(HALVINGS, settings.get(frames))
                .hold("measured");
        Stream jobs = measured.refusedIf(measured.get(OVERFULL));
        Value legal = settings.circuit().wire("legal", jobs.bad().not());
        for (StreamField<Value> field : List.of(HEADER_TOP, DATA_TOP, CAPACITY_TOP, HALVINGS)) {
            jobs = jobs.with(field, jobs.get(field).onlyIf(legal));
        }
        return jobs.hold("job");
    }

    /** Chooses all the settings. */
    RadioFrames draw(Stimulus stimulus) {
        int count = stimulus.choose(frames);
        int header = stimulus.set(headerLength, multiple(stimulus, count, 1, maxHeader));
        int places =
                stimulus.set(capacity, multiple(stimulus, count, length.pin().orElse(1), maxCapacity));
        return new RadioFrames(header, stimulus.set(length, stimulus.between(1, places)), places, count);
    }

    /** Sizes near those of one code of 16QAM, as far as parameters and pins allow. */
    RadioFrames typicalLayout() {
        int count = frames.pin().orElse(1);
        int header = headerLength.pin().orElse(Math.min(240, maxHeader / count * count));
        int wanted = Math.max(1920, length.pin().orElse(0) + count - 1);
        int places = capacity.pin().orElse(Math.min(wanted, maxCapacity) / count * count);
        return new RadioFrames(header, length.pin().orElse(Math.min(1800, places)), places, count);
    }

    /** Its frame, with no data yet. */
    TypicalFrame typicalFrame() {
        RadioFrames layout = typicalLayout();
        return TypicalFrame.named("header of %d, data of %d in %d"
                        .formatted(layout.headerLength(), layout.length(), layout.capacity()))
                .with("header-length", layout.headerLength())
                .with("length", layout.length())
                .with("capacity", layout.capacity());
    }

    Notes.Clocks period() {
        return new Notes.Clocks(
                "a clock for each place in the radio frames; a `capacity` below 30 counts as 30", this::clocks);
    }

    /** The interleaver spends a clock on a column even if it is empty. */
    int clocks(Frame frame) {
        return frame.get(headerLength) + Math.max(frame.get(capacity), BlockInterleaver.UMTS_COLUMNS.size());
    }

    static Map<String, String> smallConfiguration() {
        return Map.of("max-header", "2", "max-capacity", "2");
    }

    private static Value top(Value size, int largest) {
        return size.minus(1).resize(Value.bitsFor(largest - 1L));
    }

    private static int multiple(Stimulus stimulus, int factor, int least, int most) {
        int fewest = (least + factor - 1) / factor;
        return Math.min(most, factor * stimulus.size(fewest, Math.max(fewest, most / factor), 1));
    }
}

package io.harqgen.hdlgen.cores.harq;

import io.harqgen.hdlgen.core.CFunction;
import io.harqgen.hdlgen.core.Declarations;
import io.harqgen.hdlgen.core.Model;
import io.harqgen.hdlgen.core.Port;
import io.harqgen.hdlgen.core.Stimulus;
import io.harqgen.hdlgen.cores.bits.Status;
import io.harqgen.model.InputException;
import io.harqgen.model.frame.Domain;
import io.harqgen.model.frame.Field;
import io.harqgen.model.frame.Frame;
import io.harqgen.model.frame.Setting;
import io.harqgen.model.harq.SoftLayout;
import io.harqgen.model.harq.TransportReceiver;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;

/**
 * What a receiver of whole transport blocks declares about its soft buffers and its outputs, and its model of them.
 *
 * @param external the ports of {@code soft=external}
 * @param memory what {@code soft=memory} adds
 * @param full what {@code status=full} adds
 */
public record TransportSettings(
        SoftBufferSettings buffers,
        Port output,
        Port status,
        Optional<SoftPorts> external,
        Optional<MemorySettings> memory,
        Optional<FullStatus> full) {
    /** Paragraphs for a data sheet. */
    public static final String NOTES = """
            A process is one of the transport blocks that are under way at a time. `new=1` starts its sums from
            0. Each LLR is added in the order of arrival, and each sum is clamped to +-127.

            Repeats and retransmissions would soon clamp most sums, so each code block has a scale. Every 16 symbols the core
            looks whether this transmission has had more overflows since the last halving than one for every 32 places. If
            so, 16 symbols later it halves the block's sums and all LLRs still to come, 7 times at most. Each halving takes
            N_cb / 8 + 20 clocks at most; a first transmission without repeats needs none.

            The decoder gets the sums clamped to `llr-bits`. If that would clamp over a third of those that are not 0, they
            are first halved, once or twice.

            Silence, or an `rv` that cannot be decoded alone, is never `ok`, but a block of zeros that was really sent
            is. A code block that has passed is not decoded again: its bits are kept, and come out with each later
            transmission. If all pass but the transport block's CRC fails, the next transmission decodes them all again.
            The `a` bits always come out, and `ok` follows them on `m_axis_status`.

            **A missed `new=1` gives a false ACK.** Once a block has passed, `new=0` on its process gives that old payload
            with `ok=1`, whatever LLRs arrive. So set `new=1` whenever the new-data indicator has toggled, and have the MAC
            drop a block that it has already delivered.

            `new=0` for an empty process, or for a block of another size, is refused and leaves the process as it was. A
            misplaced `tlast` empties the process. A retransmission starts only when the earlier frames of its
            process have ended.

            With `soft=external` the core keeps the sums of a few code blocks, and of each process only the size. Every
            frame sends one packet on `m_axis_soft`. Store it in a buffer of its process, and for a frame with `new=0`
            replay that buffer's latest packet on `s_axis_soft`, even if the frame will be refused; for an empty process
            send one beat of anything. Both streams must flow at once. They may share a buffer, since each word is read
            before it is written. A frame that is refused for its settings sends a packet of no bytes, so keep the old
            one. The DMA need not know what the packet holds, which is a record for each code block, with each part
            filled up to words of 8 bytes:

            | part | bytes | holds |
            | --- | --- | --- |
            | sums | one for each place of the circular buffer | Two's complement; 0 where nothing is ever sent |
            | bits | one for every 8 bits of the code block with its CRC, less its whole bytes of fillers | The latest decoding, the first bit lowest |
            | flags | 2 | 1 if those bits passed; then the scale, 0 to 7, as the number of halvings |

            """ + MemorySettings.NOTES + "\n\n" + FullStatus.NOTES;

    /** What {@link #memoryClocks} adds to a formula of a data sheet. */
    public static final String MEMORY_CLOCKS_IN_WORDS = MemorySettings.clocksInWords();

    private static final int MOST_PROCESSES = 1 << Short.SIZE;

    /** What a halving takes, beside one clock for each word. */
    public static final int HALVING_CLOCKS = 20;

    private static final Field OUT = Field.bits("out");
    private static final Field OLD = Field.signedWords("soft-in", Byte.SIZE);
    private static final Field KEPT = Field.signedWords("soft-out", Byte.SIZE);

    private enum Soft {
        INTERNAL,
        EXTERNAL,
        MEMORY;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** The streams from and to the user's memory. */
    public record SoftPorts(Port in, Port out) {}

    /**
     * Declares {@code processes}, {@code soft}, {@code status}, {@code process}, {@code new}, what those bring, and the ports
     * other than that of the LLRs, which comes first.
     *
     * @param byteLanes the bytes in a beat of the transport block
     * @param layouts gives those of all legal transport blocks
     */
    public static TransportSettings declare(
            Declarations core, Field llr, int byteLanes, Supplier<List<SoftLayout>> layouts) {
        ProcessSettings processes = ProcessSettings.declare(
                core,
                "The number of HARQ processes; more than %d need `soft=memory`".formatted(ProcessSettings.MOST),
                MOST_PROCESSES,
                1);
        SoftBufferSettings buffers = SoftBufferSettings.declare(core, processes, llr, Byte.SIZE);
        Soft soft = core.parameter(
                "soft",
                "Where the soft buffers are: in block RAM, behind two streams, or behind an AXI4 master",
                Domain.choice(Soft.class),
                Soft.INTERNAL);
        if (soft != Soft.MEMORY && processes.count() > ProcessSettings.MOST) {
            throw new InputException("processes: soft=%s holds %d at most, not %d; add soft=memory, or use fewer"
                    .formatted(soft, ProcessSettings.MOST, processes.count()));
        }
        boolean full = core.parameter(
                "status",
                "What comes with a frame: `ok` alone, or also a tag, the passes spent and each code block's verdict",
                Domain.choice(List.of(false, true), all -> all ? "full" : "ok"),
                false);
        Port output = core.output(Port.of(OUT).withLanes(Byte.SIZE * byteLanes));
        Port status = core.output(
                (full ? Port.of(Status.OK, FullStatus.TAG, FullStatus.PASSES) : Port.of(Status.OK)).named("status"));
        return new TransportSettings(
                buffers,
                output,
                status,
                soft == Soft.EXTERNAL ? Optional.of(softPorts(core, buffers.fresh())) : Optional.empty(),
                soft == Soft.MEMORY
                        ? Optional.of(MemorySettings.declare(core, buffers, layouts.get()))
                        : Optional.empty(),
                full ? Optional.of(FullStatus.declare(core, mostBlocks(layouts.get()))) : Optional.empty());
    }

    private static int mostBlocks(List<SoftLayout> layouts) {
        return layouts.stream().mapToInt(layout -> layout.blocks().size()).max().orElseThrow();
    }

    private static SoftPorts softPorts(Declarations core, Setting<Boolean> fresh) {
        return new SoftPorts(
                core.input(Port.of(OLD)
                        .withLanes(SoftLayout.WORD)
                        .named("soft")
                        .onlyWhen("`new=0`", frame -> frame.has(fresh) && !frame.get(fresh))),
                core.output(
                        Port.of(KEPT).withLanes(SoftLayout.WORD).named("soft").orEmpty()));
    }

    /**
     * The model.
     *
     * @param transmission a frame's; it throws {@link InputException} for settings that the core refuses
     * @param llrs a frame's, descrambled
     */
    public Model model(Function<Frame, TransportReceiver.Transmission> transmission, Function<Frame, int[]> llrs) {
        TransportReceiver receiver = memory.map(own -> new TransportReceiver(own.form()))
                .orElseGet(() -> new TransportReceiver(buffers.llr().width()));
        return buffers.withProcesses(receiver::free, frame -> {
            int process = frame.get(buffers.processes().setting());
            TransportReceiver.Transmission sent = transmission.apply(frame);
            TransportReceiver.Result result = frame.get(buffers.fresh())
                    ? receiver.receiveNew(process, sent, llrs.apply(frame))
                    : receiver.receiveAgain(process, sent, llrs.apply(frame), external.map(ports -> frame.get(OLD)));
            Frame plain = Frame.of(OUT, result.bits()).with(Status.OK, result.ok() ? 1 : 0);
            Frame outputs = full.map(own -> own.addedTo(plain, frame, result)).orElse(plain);
            return external.isPresent() ? outputs.with(KEPT, result.records()) : outputs;
        });
    }

    /** For {@code soft=external}, the C function that gives the length of a block's packet. */
    public List<CFunction> softBytes(List<String> parameters, String body) {
        String meaning =
                "The bytes of a transport block's packet on m_axis_soft and s_axis_soft. Give the settings' values, not their codes";
        return external.isPresent() ? List.of(new CFunction("soft_bytes", meaning, parameters, body)) : List.of();
    }

    /** The most clocks that a code block spends on halvings and on waiting for its scale. */
    public int scalingClocks(Frame frame, SoftLayout.Block block, int copies) {
        int halvings = TransportReceiver.mostHalvings(copies, frame.get(buffers.fresh()));
        return halvings * (block.sumWords() + HALVING_CLOCKS)
                + (external.isPresent() ? SoftLayout.wordsOf(block.bytes()) : 0);
    }

    /** The most clocks that {@code soft=memory} adds to a frame. */
    public int memoryClocks(SoftLayout frame) {
        return memory.map(own -> own.clocks(frame)).orElse(0);
    }

    /** Gives a retransmission its old records, if they come from outside: now and then junk. */
    void drawOld(Stimulus stimulus, SoftLayout layout, Supplier<List<SoftLayout.Entry>> entries) {
        if (external.isEmpty()) {
            return;
        }
        if (stimulus.random().nextInt(6) == 0) {
            stimulus.fill(OLD, SoftLayout.WORD * layout.words());
        } else {
            stimulus.put(OLD, layout.write(entries.get()));
        }
    }
}

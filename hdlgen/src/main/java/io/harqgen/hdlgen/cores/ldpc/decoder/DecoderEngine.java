package io.harqgen.hdlgen.cores.ldpc.decoder;

import io.harqgen.hdlgen.dsl.Circuit;
import io.harqgen.hdlgen.dsl.Ports;
import io.harqgen.hdlgen.dsl.Signal;
import io.harqgen.hdlgen.dsl.Stage;
import io.harqgen.hdlgen.dsl.Value;
import io.harqgen.hdlgen.stream.Flow;
import io.harqgen.hdlgen.stream.JobQueue;
import io.harqgen.hdlgen.stream.Serial;
import io.harqgen.hdlgen.stream.Stream;

/**
 * Decodes one block at a time: the control, and the loop of the totals. That loop takes an entry in any clock and never
 * waits: out of their store, through the rotator and the two halves of the checks, and back. A register may be added
 * anywhere in it; the side paths follow.
 *
 * @param results each job once it is decoded, with {@link LdpcDecoder}'s results and {@link DecisionStore#BANK}
 * @param ends high for a clock once a block's LLRs are no longer needed
 * @param decisions the word that the {@link DecisionStore.Reader} asked for
 */
record DecoderEngine(Stream results, Value ends, Value decisions) {
    /** For the jobs and the words of the {@link LlrLoader}. */
    static DecoderEngine of(LdpcShape shape, Stream loaded, Flow loads, DecisionStore.Reader reader) {
        Circuit m = loaded.circuit();
        Stream job = JobQueue.of("job", loaded, shape.residents());
        // These two close the loops from the datapath back to its control.
        Signal landing = m.wire("landing", 1);
        Signal finding = m.wire("finding", RowJudge.FINDING_BITS);
        PassController controller = m.module(
                "controller",
                "Iterates until the block is good, or time is up.",
                () -> PassController.of(shape, job, finding));
        Epoch epoch = controller.epoch();
        Stream wanted = m.module(
                "sequencer",
                "The words of each row of the graph, and their rotations.",
                () -> new EntrySequencer(shape, job, epoch).of(controller.passes()));
        Flow entries = m.component(
                "gate",
                "Waits for words that are still on their way back.",
                ports -> ports.out(
                        "cleared", HazardGate.of(shape, ports.in("entry", wanted), ports.in("landing", landing))));
        Value lanes = shape.figure("lanes", job, shape::lanesOf);

        var totals = m.scope("totals", () -> new TotalStore(shape, entries, job.get(EngineDealer.SIDE)));
        var messages = m.scope("messages", () -> new MessageStore(m, shape, epoch));
        Flow rotated = m.component(
                "rotator",
                "Brings each total to the lane of its check.",
                ports -> ports.out(
                        "rotated",
                        rotated(
                                shape,
                                ports.in("entry", entries),
                                ports.in("word", totals.word()),
                                ports.in("lanes", lanes))));
        Messages old = m.scope("messages", () -> messages.negated(entries.justInTime("entry")));
        MinimumFinder finder = m.component(
                "finder",
                "Takes the old messages out of the totals, and joins each check's grades.",
                ports -> MinimumFinder.of(shape, ports.in("entry", rotated), ports.in("old", old))
                        .through(ports));
        Flow rests = shape.tests()
                ? finder.rests()
                        .with(
                                EntryFields.JUDGES,
                                finder.rests().get(EntryFields.UPDATES).not())
                : finder.rests();
        Flow edges = TotalUpdater.edges(finder);
        Stream results = controller.results();
        RestQueue queue = m.scope(
                "queue",
                () -> RestQueue.of(
                        shape,
                        rests,
                        edges.justInTime("pop"),
                        reader,
                        results.ready().not()));
        TotalUpdater updater = m.component(
                "updater",
                "Makes the new messages, and adds them to the rests.",
                ports -> TotalUpdater.of(
                                shape,
                                ports.in("places", finder.places()),
                                ports.in("minima", finder.minima()),
                                ports.in("edge", edges),
                                ports.in("rest", queue.popped()))
                        .through(ports));
        messages.write(edges, updater);
        Flow words = epoch.iterating(updater.words());
        Stage readable = m.scope("totals", () -> totals.write(loads, words));
        landing.set(
                edges.at("landing", readable.earlier(HazardGate.LEAD)).valid().timeless());

        // A test has no old messages, so its rests are the totals.
        Flow judged = shape.tests() ? rests : words;
        finding.set(m.component(
                "judge",
                "Tells whether the core rows hold.",
                ports ->
                        ports.out("finding", RowJudge.of(shape, ports.in("entry", judged), ports.in("lanes", lanes)))));
        Value ends = m.reg("ends", results.fire()).init(0);
        Value bank = Serial.counter(m, "bank", shape.banks(), results.fire());
        return new DecoderEngine(
                // The unloader holds one more, so a block starts only while it has a bank.
                JobQueue.of("result", results.with(DecisionStore.BANK, bank), shape.banks() - 1),
                ends,
                queue.decisions()
                        .orElseGet(() -> m.scope("decisions", () -> DecisionStore.of(shape, judged, bank, reader))));
    }

    DecoderEngine through(Ports ports) {
        return new DecoderEngine(
                ports.out("result", results), ports.out("ends", ends), ports.out("decisions", decisions));
    }

    private static Flow rotated(LdpcShape shape, Flow entries, Value word, Value lanes) {
        Value totals = new LaneRotator(entries.circuit(), Value.TRUE)
                .of(shape.split(word), shape.lanes(), entries.get(HazardGate.TURN), lanes);
        Flow turned = entries.at("turned", totals.stage());
        return turned.with(
                        Stream.DATA,
                        totals.onlyIf(turned.get(EntrySequencer.BLANK).not()))
                .next("rotated");
    }
}

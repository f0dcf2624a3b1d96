package io.harqgen.sim.link.runs;

import io.harqgen.hdlgen.tool.Progress;
import io.harqgen.sim.link.LinkPoint;
import io.harqgen.sim.link.LinkSetup;
import io.harqgen.sim.link.LinkSimulation;
import io.harqgen.sim.link.Scheme;
import io.harqgen.sim.link.Share;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/** One shard's way through a sweep. It goes on from what was saved before, and saves as it goes. */
public final class LinkRun {
    private static final Duration SAVE_SPACING = Duration.ofSeconds(5);

    /** Those of this command alone. */
    private final LinkResults results;
    /** With what else the folder holds of the same link. */
    private final LinkResults saved;

    private final Consumer<LinkResults> saver;
    private final Progress progress;
    private final List<Job> jobs = new ArrayList<>();
    private long savedAt = System.nanoTime();

    private record Job(LinkSimulation simulation, Share share, LinkPart earlier) {
        long blocksLeft() {
            return earlier.finished() ? 0 : share.blocksLeft(earlier.points());
        }
    }

    /** {@code saved} holds what there is of the same link so far, and goes to {@code saver} every few seconds. */
    public LinkRun(
            LinkSetup setup, List<Scheme> schemes, LinkResults saved, Consumer<LinkResults> saver, Progress progress) {
        this.saved = saved;
        this.saver = saver;
        this.progress = progress;
        results = LinkResults.of(setup, schemes);
    }

    public LinkResults results() {
        return results;
    }

    public LinkResults saved() {
        return saved;
    }

    /** Adds a point of the sweep. One that {@code owner} makes another shard's is only noted, so a merger can miss it. */
    public void plan(LinkSimulation simulation, String scheme, double esN0Db, Shard owner, boolean own) {
        var empty = new LinkPart(scheme, esN0Db, owner, false, List.of());
        if (owner.count() > 1) {
            record(empty);
        }
        if (own) {
            LinkPart earlier = saved.at(scheme, esN0Db)
                    .flatMap(point -> point.partFor(owner))
                    .map(part -> part.finished() ? part : empty.with(false, part.points()))
                    .orElse(empty);
            jobs.add(new Job(simulation, simulation.share(owner.share(), owner.shares()), earlier));
        }
    }

    /** {@code shown} gets each point as it ends. */
    public void run(int threads, Consumer<List<LinkPoint>> shown) {
        long laterBlocks = jobs.stream().mapToLong(Job::blocksLeft).sum();
        save();
        for (Job job : jobs) {
            laterBlocks -= job.blocksLeft();
            LinkPart part = job.earlier.finished() ? job.earlier : finish(job, threads, laterBlocks);
            record(part);
            shown.accept(part.points());
            save();
        }
    }

    private LinkPart finish(Job job, int threads, long laterBlocks) {
        LinkPart part = job.earlier;
        var timeLeft = new TimeLeft(job.share, part.frames(), laterBlocks, System::nanoTime);
        return part.with(true, job.simulation.run(part.esN0Db(), job.share, part.points(), threads, sofar -> {
            progress.report("%s at %.2f dB: %s"
                    .formatted(part.scheme(), part.esN0Db(), timeLeft.describe(sofar.get(sofar.size() - 1))));
            record(part.with(false, sofar));
            if (System.nanoTime() - savedAt > SAVE_SPACING.toNanos()) {
                save();
            }
        }));
    }

    private void record(LinkPart part) {
        results.add(part);
        saved.add(part);
    }

    private void save() {
        saver.accept(saved);
        savedAt = System.nanoTime();
    }
}

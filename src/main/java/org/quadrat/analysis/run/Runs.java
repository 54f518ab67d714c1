package org.quadrat.analysis.run;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.annotation.PostConstruct;
import jakarta.annotation.PreDestroy;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.time.Instant;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.apache.commons.lang3.concurrent.BasicThreadFactory;
import org.apache.commons.lang3.time.DurationFormatUtils;
import org.quadrat.access.CurrentViewer;
import org.quadrat.access.Viewer;
import org.quadrat.analysis.result.Result;
import org.quadrat.archive.selection.Selections;
import org.quadrat.archive.version.DataVersion;
import org.quadrat.ecology.UnsuitableDataException;
import org.quadrat.refusal.Conflict;

/**
 * Starts analyses and keeps their results for a while. A run is found only under the version of the data that its
 * viewer saw, which names their rights too. Nothing here must last: another copy of the application computes it again.
 */
@ApplicationScoped
public class Runs {
    private static final Duration SWEEP_EVERY = Duration.ofSeconds(1);
    private static final Duration UNUSED = Duration.ofMinutes(30);

    private final AnalysisRunner runner;
    private final Workers workers;
    private final Selections selections;
    private final DataVersion version;
    private final CurrentViewer current;
    private final AnalysisLimits limits;
    private final Map<String, Run> active = new HashMap<>();
    private final Cache<String, Run> ended;
    private final ScheduledExecutorService sweeper =
            Executors.newSingleThreadScheduledExecutor(BasicThreadFactory.builder()
                    .namingPattern("analysis-sweeper")
                    .daemon(true)
                    .build());

    Runs(
            AnalysisRunner runner,
            Workers workers,
            Selections selections,
            DataVersion version,
            CurrentViewer current,
            AnalysisLimits limits) {
        this.runner = runner;
        this.workers = workers;
        this.selections = selections;
        this.version = version;
        this.current = current;
        this.limits = limits;
        this.ended = Caffeine.newBuilder()
                .softValues()
                .maximumSize(limits.keptResults())
                .expireAfterAccess(UNUSED)
                .build();
    }

    @PostConstruct
    @SuppressWarnings("FutureReturnValueIgnored") // It runs until the executor is shut down.
    void startSweeping() {
        sweeper.scheduleWithFixedDelay(this::sweep, 0, SWEEP_EVERY.toMillis(), TimeUnit.MILLISECONDS);
    }

    @PreDestroy
    void stopSweeping() {
        sweeper.shutdownNow();
    }

    /** The current viewer's run of this analysis, started if need be, and held under the ticket. */
    public Run join(Analysis analysis, String ticket) {
        String key = keyOf(analysis);
        int visits = Math.toIntExact(selections.count(analysis.selection()).visits());
        analysis.limit().check(visits);
        synchronized (this) {
            Run run = known(key).orElseGet(() -> start(key, analysis, visits));
            run.renew(ticket);
            return run;
        }
    }

    public Optional<Run> find(Analysis analysis) {
        return known(keyOf(analysis));
    }

    /** The result, if it comes in time. A failure is thrown and then forgotten, so that asking again tries again. */
    public Optional<Result> await(Run run, Duration patience) {
        try {
            return run.await(patience);
        } catch (RuntimeException failure) {
            forget(run);
            throw failure;
        }
    }

    /** Gives up the ticket. A run that nobody else wants is cancelled. */
    public synchronized void leave(String ticket) {
        active.values().forEach(run -> run.release(ticket));
        sweep();
    }

    private String keyOf(Analysis analysis) {
        return version.current() + " "
                + analysis.parameters().link(analysis.profile().name());
    }

    private synchronized Optional<Run> known(String key) {
        return Optional.ofNullable(active.get(key)).or(() -> Optional.ofNullable(ended.getIfPresent(key)));
    }

    private synchronized void forget(Run run) {
        active.values().remove(run);
        ended.asMap().values().remove(run);
    }

    private Run start(String key, Analysis analysis, int visits) {
        Viewer viewer = current.get();
        Run run = new Run(workers.newComputation());
        double memory = Math.max(
                analysis.limit().share(visits), analysis.profile().limit().share(visits));
        run.start(
                workers,
                memory,
                computation -> current.callAs(viewer, () -> runner.analyse(analysis, visits, computation)));
        active.put(key, run);
        return run;
    }

    private synchronized void sweep() {
        Instant recently = Instant.now().minus(limits.abandonedAfter());
        new HashMap<>(active).forEach((key, run) -> {
            if (run.hasEnded()) {
                active.remove(key);
                ended.put(key, run);
            } else if (!run.wasAskedAfter(recently)) {
                active.remove(key);
                run.stop(new Conflict("The analysis was cancelled. Ask for it again."));
            } else if (run.elapsed().compareTo(limits.longestRun()) > 0) {
                run.stop(new UnsuitableDataException(
                        "The analysis was stopped after %s. Narrow the selection, or ask for fewer starts or permutations."
                                .formatted(DurationFormatUtils.formatDurationWords(
                                        limits.longestRun().toMillis(), true, true))));
            }
        });
    }
}

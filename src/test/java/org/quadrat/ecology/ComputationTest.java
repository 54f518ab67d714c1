package org.quadrat.ecology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Objects;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.quadrat.ecology.classification.IndicatorValue;
import org.quadrat.ecology.distance.Dissimilarity;
import org.quadrat.ecology.distance.DistanceMatrix;
import org.quadrat.ecology.diversity.RandomAccumulation;
import org.quadrat.ecology.ordination.Nmds;
import org.quadrat.ecology.significance.Anosim;
import org.quadrat.ecology.significance.Permanova;

class ComputationTest {
    private final ExecutorService pool = Executors.newFixedThreadPool(3);

    @AfterEach
    void stop() {
        pool.shutdownNow();
    }

    @Test
    void randomMethodsGiveOneResultOnAnyNumberOfThreads() {
        assertThat(randomResults(new Computation(pool, 4), 7))
                .isEqualTo(randomResults(Computation.onCallingThread(), 7))
                .doesNotContainAnyElementsOf(randomResults(Computation.onCallingThread(), 8));
    }

    private static List<Object> randomResults(Computation computation, long seed) {
        CommunityMatrix matrix = Communities.gradient(70, 40, 8, 1);
        DistanceMatrix distances = Dissimilarity.BRAY.between(matrix, computation);
        Grouping groups =
                Grouping.numbered(IntStream.range(0, 70).map(visit -> visit % 3).toArray());
        Permutations permutations = new Permutations(499, seed);
        return List.of(
                RandomAccumulation.of(matrix, permutations, computation),
                IndicatorValue.of(matrix, groups, permutations, computation),
                List.of(
                        Anosim.test(distances, groups, permutations, computation),
                        Permanova.test(distances, groups, permutations, computation),
                        Nmds.of(matrix, distances, new Nmds.Settings(3, 6, seed), computation)));
    }

    @Test
    void cancellingStopsTheStepsAndLeavesTheProgressMade() {
        Computation computation = Computation.onCallingThread();
        assertThatThrownBy(() -> computation.forEach("Counting", 100, step -> {
                    if (step == 9) {
                        computation.cancel();
                    }
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(computation.progress()).isEqualTo(new Computation.Progress("Counting", 10, 100));
    }

    @Test
    void aRunningOrdinationCanBeCancelledFromAnotherThread() {
        CommunityMatrix matrix = Communities.gradient(400, 100, 10, 1);
        Computation computation = new Computation(pool, 2);
        Future<Nmds> run =
                pool.submit(() -> Nmds.of(matrix, Communities.bray(matrix), new Nmds.Settings(2, 200, 1), computation));
        while (!run.isDone() && !computation.progress().stage().equals("NMDS starts")) {
            Thread.yield();
        }
        computation.cancel();
        assertThatThrownBy(run::get).hasCauseInstanceOf(CancellationException.class);
    }

    @Test
    void finishesWhenTheExecutorIsBusyOrFull() {
        Executor full = task -> {
            throw new RejectedExecutionException();
        };
        Executor busy = task -> {};
        for (Executor executor : List.of(full, busy)) {
            AtomicInteger done = new AtomicInteger();
            new Computation(executor, 2).forEach("Counting", 50, step -> done.incrementAndGet());
            assertThat(done).hasValue(50);
        }
    }

    @Test
    void aFailedStepReachesTheCaller() {
        assertThatThrownBy(() -> new Computation(pool, 3).forEach("Checking", 50, step -> Objects.checkIndex(step, 49)))
                .isInstanceOf(IndexOutOfBoundsException.class);
    }

    @Test
    void refusesASelectionBeyondTheLimitAndSuggestsANarrowerOne() {
        assertThatThrownBy(() -> Communities.bray(Communities.gradient(5_001, 10, 1, 1)))
                .isInstanceOf(TooManyVisitsException.class)
                .hasMessageContainingAll("5,000", "5,001", "Narrow");
    }
}

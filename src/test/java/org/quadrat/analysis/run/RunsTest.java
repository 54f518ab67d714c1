package org.quadrat.analysis.run;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.quadrat.testing.Scripted.anonymous;

import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.inject.Inject;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.quadrat.analysis.method.Methods;
import org.quadrat.archive.matrix.AwkwardPlots;
import org.quadrat.archive.matrix.MatrixOptions;
import org.quadrat.archive.selection.Parameters;
import org.quadrat.archive.selection.Selections;
import org.quadrat.ecology.Computation;
import org.quadrat.testing.Browser;
import org.quadrat.testing.SourceFiles;
import org.quadrat.testing.Tab;
import org.quadrat.testing.TestArchive;

/** Each test begins with all memory taken, so that its analyses wait for exactly as long as it wants. */
@QuarkusTest
class RunsTest {
    private static final AtomicInteger SEEDS = new AtomicInteger(1_000);

    @Inject
    Runs runs;

    @Inject
    Workers workers;

    @Inject
    Selections selections;

    @Inject
    AnalysisLimits limits;

    private final CompletableFuture<Boolean> released = new CompletableFuture<>();
    private Future<?> blocker = released;

    @BeforeEach
    void takeAllMemory() {
        AwkwardPlots.load();
        CompletableFuture<Boolean> holding = new CompletableFuture<>();
        blocker = workers.submit(1, Computation.onCallingThread(), () -> {
            holding.complete(true);
            released.join();
        });
        holding.join();
    }

    @AfterEach
    void release() throws Exception {
        released.complete(true);
        blocker.get();
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void pageShowsProgressThenItsResult(boolean javaScript) throws Exception {
        try (Tab tab = (javaScript ? Browser.desktop() : Browser.phone().withoutJavaScript()).open()) {
            Page page = tab.visit(unseenAnalysis().parameters().link("/analysis/nmds"))
                    .page();
            assertThat(page.getByText("Waiting for other analyses")).isVisible();
            if (javaScript) {
                tab.assertAccessible().screenshot("analysis-progress");
            }
            release();

            page.getByText("Download as SVG").waitFor();
            page.locator("svg a[href*='/visits/']:visible").last().dispatchEvent("click");
            page.waitForURL("**/visits/MATRIX-*");
        }
    }

    @Test
    void cancelStopsTheRunWithoutJavaScript() {
        Analysis analysis = unseenAnalysis();
        try (Tab tab = Browser.desktop().withoutJavaScript().open()) {
            Page page = tab.visit(analysis.parameters().link("/analysis/nmds")).page();
            Run run = runs.find(analysis).orElseThrow();
            page.getByRole(AriaRole.BUTTON, new Page.GetByRoleOptions().setName("Cancel"))
                    .click();

            assertThat(page.getByText("The analysis was cancelled.")).isVisible();
            assertThat(run.hasEnded()).isTrue();
            assertThat(runs.find(analysis)).isEmpty();
        }
    }

    @Test
    void sharedRunStopsOnlyWhenTheLastPersonLeaves() {
        Analysis analysis = unseenAnalysis();
        Run run = runs.join(analysis, "first");
        assertThat(runs.join(analysis, "second")).isSameAs(run);
        assertThat(TestArchive.as("reviewer", () -> runs.find(analysis))).isEmpty();

        runs.leave("first");
        assertThat(run.hasEnded()).isFalse();
        runs.leave("second");
        assertThatThrownBy(() -> runs.await(run, Duration.ZERO)).hasMessageContaining("cancelled");
    }

    @Test
    void fullQueueIsRefusedWhilePagesStillAnswer() {
        try {
            assertThatThrownBy(() -> IntStream.range(0, limits.running() + limits.waiting())
                            .forEach(more -> runs.join(unseenAnalysis(), "crowd")))
                    .isInstanceOf(QueueFull.class);
            anonymous().get("/analysis?" + AwkwardPlots.SELECTION).then().statusCode(200);
        } finally {
            runs.leave("crowd");
        }
    }

    @Test
    void cancellingWorkUnderWayGivesBackItsMemory() throws Exception {
        release();
        Run run = runs.join(
                new Analysis(
                        Methods.named("nmds"),
                        selections.parse(
                                Parameters.parse(SourceFiles.sample().projects() + "&starts=200"), List.of("starts")),
                        MatrixOptions.DEFAULT),
                "impatient");
        while (!run.progress().stage().equals("NMDS starts")) {
            assertThat(runs.await(run, Duration.ofMillis(20))).isEmpty();
        }
        runs.leave("impatient");

        workers.submit(1, Computation.onCallingThread(), () -> {}).get();
        assertThat(run.progress().done()).isLessThan(run.progress().total());
    }

    private Analysis unseenAnalysis() {
        Parameters given = Parameters.parse(AwkwardPlots.SELECTION + "&seed=" + SEEDS.incrementAndGet());
        return new Analysis(Methods.named("nmds"), selections.parse(given, List.of("seed")), MatrixOptions.DEFAULT);
    }
}

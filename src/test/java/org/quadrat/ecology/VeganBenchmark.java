package org.quadrat.ecology;

import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import org.quadrat.ecology.distance.Dissimilarity;
import org.quadrat.ecology.distance.DistanceMatrix;
import org.quadrat.ecology.diversity.AccumulationPoint;
import org.quadrat.ecology.diversity.ExactAccumulation;
import org.quadrat.ecology.ordination.Nmds;
import org.quadrat.ecology.ordination.Ordination;
import org.quadrat.ecology.ordination.Pcoa;
import org.quadrat.ecology.significance.Anosim;
import org.quadrat.ecology.significance.Permanova;
import org.quadrat.testing.SharedData;

/** Times vegan and then Quadrat on the whole AKVEG matrix, and prints a Markdown table. */
public final class VeganBenchmark {
    private final RResults vegan;
    private final Computation computation;

    VeganBenchmark(RResults vegan, Computation computation) {
        this.vegan = vegan;
        this.computation = computation;
    }

    public static void main(String[] arguments) throws Exception {
        RResults vegan = RResults.of(
                "benchmark.R", SharedData.path("akveg-2020/taxonomy.csv"), SharedData.path("akveg-2020/projects"));
        ExecutorService pool = Executors.newCachedThreadPool();
        try {
            new VeganBenchmark(vegan, new Computation(pool, Runtime.getRuntime().availableProcessors())).run();
        } finally {
            pool.shutdown();
        }
    }

    void run() {
        CommunityMatrix all = vegan.matrix("all");
        CommunityMatrix tested = vegan.matrix("tested");
        CommunityMatrix connected = vegan.matrix("connected");
        System.out.printf(
                "%s; Java %s; %d by %d, %d tested, %d connected%n",
                vegan.texts("versions"),
                Runtime.version(),
                all.visitCount(),
                all.taxonCount(),
                tested.visitCount(),
                connected.visitCount());
        System.out.println(
                "| Method | vegan (s) | First run (s) | Median (s) | First ratio | Median ratio | vegan's result | Ours |");
        compare("bray", () -> bray(all), result -> result.stream().sum());
        compare(
                "accumulation",
                () -> ExactAccumulation.of(all, computation),
                curve ->
                        curve.stream().mapToDouble(AccumulationPoint::deviation).sum());
        DistanceMatrix amongAll = bray(all);
        compare(
                "pcoa",
                () -> Pcoa.of(all, amongAll, 2, computation),
                result -> result.axes().stream()
                        .mapToDouble(Ordination.Axis::eigenvalue)
                        .sum());
        DistanceMatrix amongTested = bray(tested);
        Grouping groups = Grouping.of(vegan.texts("tested/groups"));
        Permutations permutations = new Permutations(999, 1);
        compare("anosim", () -> Anosim.test(amongTested, groups, permutations, computation), Anosim::statistic);
        compare(
                "permanova",
                () -> Permanova.test(amongTested, groups, permutations, computation),
                Permanova::statistic);
        DistanceMatrix amongConnected = bray(connected);
        compare(
                "nmds",
                () -> Nmds.of(connected, amongConnected, new Nmds.Settings(2, 20, 1), computation),
                Nmds::stress);
    }

    private DistanceMatrix bray(CommunityMatrix matrix) {
        return Dissimilarity.BRAY.between(matrix, computation);
    }

    private <T> void compare(String method, Supplier<T> run, ToDoubleFunction<T> summary) {
        double[] seconds = new double[5];
        T result = null;
        for (int repeat = 0; repeat < seconds.length; repeat++) {
            long start = System.nanoTime();
            result = run.get();
            seconds[repeat] = (System.nanoTime() - start) / 1e9;
        }
        double first = seconds[0];
        Arrays.sort(seconds);
        double median = seconds[seconds.length / 2];
        double theirs = vegan.numbers(method + "/seconds")[0];
        System.out.printf(
                Locale.ROOT,
                "| %s | %.2f | %.3f | %.3f | %.1f | %.1f | %.12g | %.12g |%n",
                method,
                theirs,
                first,
                median,
                theirs / first,
                theirs / median,
                vegan.numbers(method + "/result")[0],
                summary.applyAsDouble(result));
    }
}

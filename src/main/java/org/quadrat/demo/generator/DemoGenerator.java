package org.quadrat.demo.generator;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Writes the demo as ordinary import files. A seed always gives the same bytes. */
public final class DemoGenerator {
    private final long seed;

    public DemoGenerator(long seed) {
        this.seed = seed;
    }

    /** Writes {@code taxonomy.csv}, a dataset in {@code projects/} for each project, and {@code submission/}. */
    public void write(Path folder) {
        Flora flora = Descriptions.flora();
        Programme programme = Descriptions.programme();
        try {
            Files.createDirectories(folder);
            new StarterChecklist(flora).write(folder.resolve("taxonomy.csv"));
            for (ProjectPlan plan : programme.published()) {
                survey(plan, flora, true).write(folder.resolve("projects").resolve(plan.code()));
            }
            survey(programme.pending(), flora, false).write(folder.resolve("submission"));
        } catch (IOException failure) {
            throw new UncheckedIOException("Could not write the demo to " + folder, failure);
        }
    }

    /** Each project draws its own numbers, so editing one leaves the others as they were. */
    private DemoSheets survey(ProjectPlan plan, Flora flora, boolean adjudicated) {
        SeededRandom chance = new SeededRandom(seed ^ plan.code().hashCode());
        WrittenNames naming = new WrittenNames(flora, plan, adjudicated);
        Notebook notebook = new Notebook(
                plan, flora, naming, new SeededRandom(~seed ^ plan.code().hashCode()));
        return new ProjectSimulation(plan, flora, naming, chance, notebook).run();
    }
}

package org.quadrat.taxonomy.match;

import java.io.IOException;
import java.time.Duration;
import java.util.List;
import java.util.Set;
import org.quadrat.taxonomy.Checklist;
import org.quadrat.taxonomy.RealChecklist;
import org.quadrat.taxonomy.Taxon;

/** Prints the matcher's speed and accuracy on AKVEG's checklist. See docs/names.md. */
public final class MatcherBenchmark {
    private static final int NAMES = 2000;
    private static final int PER_PROJECT = 100;
    private static final int ROUNDS = 5;

    /** @param arguments a seed, if not the published one */
    public static void main(String[] arguments) throws IOException {
        long seed = arguments.length == 0 ? 2026 : Long.parseLong(arguments[0]);
        Checklist checklist = RealChecklist.checklist();
        time(checklist);

        List<HeldOutProject> projects = HeldOutProject.all();
        System.out.println("Botanists' decisions, alone: " + Accuracy.onDecisions());
        Accuracy decisions = new Accuracy();
        projects.forEach(project ->
                project.hardNames().forEach((written, right) -> decisions.count(project.match(written), right)));
        System.out.println("Botanists' decisions, in a submission: " + decisions);
        System.out.println("Unlisted species: " + Accuracy.onUnlistedSpecies(1000, seed));

        for (Damage damage : Damage.values()) {
            System.out.println(
                    damage + ", alone: " + Accuracy.on(damage.draw(checklist.taxa(), checklist, NAMES, seed)));
            Accuracy informed = new Accuracy();
            for (HeldOutProject project : projects) {
                damage.draw(project.taxa(), checklist, PER_PROJECT, seed)
                        .forEach(it -> informed.count(
                                project.match(it), Set.of(it.meant().acceptedName())));
            }
            System.out.println(damage + ", in a submission: " + informed);
        }

        List<Taxon> synonyms =
                checklist.taxa().stream().filter(it -> !it.isAccepted()).toList();
        System.out.println(
                "Code of a synonym, alone: " + Accuracy.on(Damage.FIELD_CODE.draw(synonyms, checklist, NAMES, seed)));
        Accuracy informed = new Accuracy();
        for (HeldOutProject project : projects) {
            List<Taxon> own = project.taxa().stream()
                    .flatMap(it -> checklist.synonyms(it).stream())
                    .toList();
            Damage.FIELD_CODE
                    .draw(own, checklist, PER_PROJECT, seed)
                    .forEach(it ->
                            informed.count(project.match(it), Set.of(it.meant().acceptedName())));
        }
        System.out.println("Code of a synonym, in a submission: " + informed);
    }

    private static void time(Checklist checklist) {
        long start = System.nanoTime();
        NameMatcher matcher = new NameMatcher(checklist);
        System.out.printf("Index of %,d names: %d ms%n", checklist.taxa().size(), millisSince(start));
        for (int round = 1; round <= ROUNDS; round++) {
            List<Damage.Damaged> names = Damage.ONE_SLIP.draw(checklist.taxa(), checklist, 1000, round);
            start = System.nanoTime();
            names.forEach(name -> matcher.match(name.written(), Evidence.NONE));
            System.out.printf("Round %d, 1,000 misspelt names: %d ms%n", round, millisSince(start));
        }
    }

    private static long millisSince(long start) {
        return Duration.ofNanos(System.nanoTime() - start).toMillis();
    }
}

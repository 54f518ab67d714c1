package org.quadrat.taxonomy.match;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.quadrat.taxonomy.Checklist;
import org.quadrat.taxonomy.RealChecklist;
import org.quadrat.taxonomy.Taxon;

/** How a matcher does on names whose right accepted taxa are known. */
final class Accuracy {
    int names;
    int first;
    int inFive;
    int confident;
    int confidentAndRight;
    final List<String> wrongAutomatic = new ArrayList<>();

    static Accuracy onDecisions() {
        Accuracy accuracy = new Accuracy();
        RealChecklist.decisions()
                .forEach((written, right) ->
                        accuracy.count(RealChecklist.matcher().match(written, Evidence.NONE), right));
        return accuracy;
    }

    static Accuracy on(List<Damage.Damaged> names) {
        return new Accuracy().count(names, written -> RealChecklist.matcher().match(written, Evidence.NONE));
    }

    /** Takes accepted species out of the checklist, with all their names. The right answer for each is then its genus. */
    static Accuracy onUnlistedSpecies(int count, long seed) {
        List<Taxon> all = RealChecklist.checklist().taxa();
        List<Taxon> species = all.stream()
                .filter(it -> it.isAccepted() && it.level().equals("species"))
                .collect(Collectors.toCollection(ArrayList::new));
        Collections.shuffle(species, new Random(seed));
        List<Taxon> gone = species.subList(0, count);
        Set<String> goneNames = gone.stream().map(Taxon::name).collect(Collectors.toSet());
        NameMatcher matcher = new NameMatcher(new Checklist(
                all.stream()
                        .filter(it -> !goneNames.contains(it.acceptedName().replaceFirst("^(\\S+ \\S+) .*", "$1")))
                        .toList(),
                Map.of()));
        Accuracy accuracy = new Accuracy();
        gone.forEach(it -> accuracy.count(matcher.match(it.name(), Evidence.NONE), Set.of(it.genus())));
        return accuracy;
    }

    Accuracy count(List<Damage.Damaged> damaged, Function<String, NameMatch> matcher) {
        damaged.forEach(
                it -> count(matcher.apply(it.written()), Set.of(it.meant().acceptedName())));
        return this;
    }

    void count(NameMatch match, Set<String> rightNames) {
        List<Boolean> right = match.suggestions().stream()
                .limit(5)
                .map(it -> rightNames.contains(it.taxon().acceptedName()))
                .toList();
        boolean isFirst = right.indexOf(true) == 0;
        names++;
        first += isFirst ? 1 : 0;
        inFive += right.contains(true) ? 1 : 0;
        confident += match.confident() ? 1 : 0;
        confidentAndRight += match.confident() && isFirst ? 1 : 0;
        if (match.automatic() && !isFirst) {
            wrongAutomatic.add(match.name());
        }
    }

    double percentFirst() {
        return 100.0 * first / names;
    }

    double percentInFive() {
        return 100.0 * inFive / names;
    }

    @Override
    public String toString() {
        return "%,d names, %.1f%% first, %.1f%% in five, %,d confident of which %,d right, wrongly automatic %s"
                .formatted(names, percentFirst(), percentInFive(), confident, confidentAndRight, wrongAutomatic);
    }
}

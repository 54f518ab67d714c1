package org.quadrat.taxonomy.match;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.quadrat.taxonomy.parser.Spelling;

/** The English that crews write for a plant they have not named, in the words that a checklist uses. */
final class EnglishWords {
    private static final Map<String, List<String>> MEANINGS = new HashMap<>();

    static {
        mean("graminoid", "grass sedge rush bunchgrass cottongrass");
        mean("forb", "herb herbaceous wildflower dicot composite legume mustard umbel orchid lily rosette");
        mean("shrub", "bush");
        mean("dwarf shrub", "subshrub heath ericad");
        mean("coniferous", "conifer needleleaf");
        mean("deciduous", "broadleaf hardwood");
        mean("moss", "feathermoss bryophyte acrocarp pleurocarp");
        mean("liverwort", "hepatic");
        mean("lycophyte", "clubmoss spikemoss lycopod");
        mean("crustose lichen", "crustose crustlichen");
        mean("foliose lichen", "foliose");
        mean("fruticose lichen", "fruticose reindeerlichen reindeermoss cariboumoss");
        mean("fungus", "fungi mushroom toadstool puffball");
        mean("algae", "alga algal seaweed kelp");
        mean("cyanobacteria", "cyanobacterium bluegreenalga bluegreenalgae");
        mean("cryptobiotic crust", "biocrust soilcrust biologicalcrust cryptogamiccrust");
        mean("salix", "willow");
        mean("betula", "birch");
        mean("alnus", "alder");
        mean("picea", "spruce");
        mean("populus", "poplar cottonwood aspen");
        mean("equisetum", "horsetail");
        mean("sphagnum", "peatmoss");
    }

    /** Blue-green algae is the longest phrase. */
    private static final int LONGEST_PHRASE = 3;

    private EnglishWords() {}

    static Set<String> known() {
        return MEANINGS.keySet();
    }

    /** The written words in the singular, with what they mean. A phrase such as club moss replaces its words. */
    static Set<String> translate(List<String> words) {
        Set<String> meant = new LinkedHashSet<>();
        int start = 0;
        while (start < words.size()) {
            int end = Math.min(words.size(), start + LONGEST_PHRASE);
            while (end > start + 1
                    && meaning(String.join("", words.subList(start, end))).isEmpty()) {
                end--;
            }
            String phrase = String.join("", words.subList(start, end));
            meant.addAll(singulars(phrase));
            meant.addAll(meaning(phrase));
            start = end;
        }
        return meant;
    }

    private static List<String> meaning(String word) {
        return singulars(word).stream()
                .flatMap(it -> MEANINGS.getOrDefault(it, List.of()).stream())
                .toList();
    }

    private static List<String> singulars(String word) {
        List<String> forms = new ArrayList<>(List.of(word));
        for (String plural : List.of("s", "es")) {
            if (word.endsWith(plural)) {
                forms.add(word.substring(0, word.length() - plural.length()));
            }
        }
        return forms;
    }

    private static void mean(String checklistWords, String fieldWords) {
        Spelling.words(fieldWords).forEach(word -> MEANINGS.put(word, Spelling.words(checklistWords)));
    }
}

package org.quadrat.taxonomy.parser;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The people cited after a name. Two citations of one person can differ in how they are shortened. */
public final class Authorship {
    private static final Pattern PART = Pattern.compile("\\p{L}[\\p{L}'’-]*\\.?|[()&,]");
    private static final Set<String> BETWEEN_PEOPLE =
            Set.of("(", ")", "&", ",", "et", "and", "al", "in", "ex", "emend");
    private static final Set<String> PARTICLES =
            Set.of("de", "del", "den", "der", "du", "la", "le", "van", "von", "bis");
    private static final Set<String> SON = Set.of("f", "fil", "filius", "jr");

    /** The two whose usual forms cannot be told from the letters of their names. */
    private static final Map<String, String> USUAL_FORMS =
            Map.of("linn", "l", "linne", "l", "linnaeus", "l", "candolle", "dc", "decandolle", "dc");

    /** A surname is never shortened to fewer letters without becoming ambiguous, and a team's initials are as many. */
    private static final int TELLING_LETTERS = 3;

    /** @param shortened whether the surname ends in a full stop */
    private record Person(String initials, String surname, boolean shortened, boolean son) {
        boolean mayBe(Person listed) {
            boolean bothHaveInitials = !initials.isEmpty() && !listed.initials.isEmpty();
            if (son != listed.son || (bothHaveInitials && initials.charAt(0) != listed.initials.charAt(0))) {
                return false;
            }
            if (surname.length() == 1 || listed.surname.length() == 1) {
                return surname.equals(listed.surname) && initials.equals(listed.initials);
            }
            if (surname.equals(listed.surname)) {
                return true;
            }
            return surname.length() >= TELLING_LETTERS
                    && (bothHaveInitials || !Remarks.has(surname))
                    && (shortens(listed) || listed.shortens(this));
        }

        /** By its start, as Cham. does Chamisso, or by leaving letters out, as Michx. does Michaux. */
        private boolean shortens(Person full) {
            int same = Math.min(surname.length(), TELLING_LETTERS);
            String inOrder = String.join(".*", surname.substring(same).split(""));
            return shortened && full.surname.matches(surname.substring(0, same) + ".*" + inOrder + ".*");
        }
    }

    private final List<Person> people = new ArrayList<>();
    private final List<Person> beforeEx = new ArrayList<>();
    private String initials = "";

    public Authorship(String citation) {
        for (String part : PART.matcher(Spelling.fold(citation))
                .results()
                .map(MatchResult::group)
                .toList()) {
            read(part.replaceAll("[.'’-]", ""), part.endsWith("."));
        }
        endPerson();
    }

    public boolean isEmpty() {
        return people.isEmpty();
    }

    /** Folded, and as short as they were written. */
    public List<String> surnames() {
        return people.stream().map(Person::surname).toList();
    }

    /** Whether no surname could as well describe the plant, as Brown or Small could. */
    public boolean cannotBeRemark() {
        return surnames().stream()
                .noneMatch(surname -> Remarks.has(surname) || (surname.length() == 1 && !surname.equals("l")));
    }

    /** Whether the listed citation has everyone who is cited here. It may leave out whoever stands before an ex. */
    public boolean agreesWith(Authorship listed) {
        String team =
                listed.people.stream().map(it -> it.surname().substring(0, 1)).collect(joining());
        return people.stream()
                .allMatch(person -> beforeEx.contains(person)
                        || listed.people.stream().anyMatch(person::mayBe)
                        || isTeam(person.initials() + person.surname(), team));
    }

    /** As B.S.P. stands for Britton, Sterns and Poggenburg. */
    private static boolean isTeam(String letters, String team) {
        return letters.length() == TELLING_LETTERS && team.endsWith(letters);
    }

    private void read(String word, boolean shortened) {
        if (BETWEEN_PEOPLE.contains(word)) {
            endPerson();
            if (word.equals("ex") && !people.isEmpty()) {
                beforeEx.add(people.get(people.size() - 1));
            }
        } else if (word.length() == 1 && shortened) {
            initials += word;
        } else if (SON.contains(word)) {
            endPerson();
            markSon();
        } else if (!PARTICLES.contains(word)) {
            people.add(new Person(initials, USUAL_FORMS.getOrDefault(word, word), shortened, false));
            initials = "";
        }
    }

    /** Initials with no surname after them are a name in themselves, as L. is, or end in the f. of a son. */
    private void endPerson() {
        boolean son = initials.endsWith("f") && (initials.length() > 1 || !people.isEmpty());
        String letters = son ? initials.substring(0, initials.length() - 1) : initials;
        if (!letters.isEmpty()) {
            int last = letters.length() - 1;
            people.add(new Person(letters.substring(0, last), letters.substring(last), true, false));
        }
        initials = "";
        if (son) {
            markSon();
        }
    }

    private void markSon() {
        if (!people.isEmpty()) {
            Person father = people.remove(people.size() - 1);
            people.add(new Person(father.initials(), father.surname(), father.shortened(), true));
        }
    }
}

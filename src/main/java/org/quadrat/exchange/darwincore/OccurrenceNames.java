package org.quadrat.exchange.darwincore;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.lang3.StringUtils;
import org.quadrat.exchange.intake.AuthoredNames;
import org.quadrat.exchange.intake.SourceRow;

/** Puts together a name that Darwin Core spreads over several terms, so that no rank, author or doubt is lost. */
record OccurrenceNames(AuthoredNames authored) {
    private static final Map<String, String> RANK_MARKS =
            Map.of("subspecies", "ssp.", "variety", "var.", "subvariety", "subvar.", "form", "f.", "forma", "f.");
    private static final Pattern BEFORE_AN_EPITHET = Pattern.compile("(?i)(?:cfr?|aff|nr)\\.?|near");
    /** A rank that the name does not show, since an aggregate is written as its best-known species. */
    private static final Pattern WIDER_THAN_A_SPECIES =
            Pattern.compile("(?i)agg|complex|species\\W?group|superspecies|sensu\\W?lato");

    private static final Pattern BINOMIAL =
            Pattern.compile("\\S+ (\\p{Ll}[\\p{Ll}-]+)(?: [(\\p{Lu}]\\S*(?: (?:[^\\p{Ll}]\\S*|ex|et)){0,12})?");

    /** @param proposed empty unless the archive gives both a name as written and its own reading of it */
    record Names(String original, String proposed) {}

    Names of(SourceRow row) {
        // The checklist supplies the classification.
        row.passOver("taxonRank", "kingdom", "phylum", "class", "order", "family", "genus");
        String scientific = row.take("scientificName");
        String author = row.take("scientificNameAuthorship");
        String bare = scientific.endsWith(" " + author)
                ? scientific.substring(0, scientific.length() - author.length()).strip()
                : scientific;
        String name = bare.isEmpty() ? row.peek("genus") : bare;
        // An epithet that a binomial lacks is that of another name, such as the accepted one.
        if (!name.contains(" ") || name.contains(row.peek("specificEpithet"))) {
            String epithet = row.take("specificEpithet");
            name = name.contains(" ") ? name : AuthoredNames.withWords(name, epithet);
        }
        String lowest = row.take("infraspecificEpithet");
        if (!lowest.isEmpty() && !AuthoredNames.hasWords(name, lowest)) {
            String mark = RANK_MARKS.getOrDefault(row.peek("taxonRank").toLowerCase(Locale.ROOT), "");
            name = AuthoredNames.withWords(name, (mark + " " + lowest).strip());
        }
        String verbatim = row.take("verbatimIdentification");
        String full = authored.of(name, author);
        String original = verbatim.isEmpty() || verbatim.equals(bare) ? full : verbatim;
        if (verbatim.isEmpty()
                && WIDER_THAN_A_SPECIES.matcher(row.peek("taxonRank")).find()) {
            original = AuthoredNames.withWords(original, "agg.");
        }
        return new Names(qualified(original, row.take("identificationQualifier")), verbatim.isEmpty() ? "" : full);
    }

    /** The standard's qualifier is a mark and the words that it doubts, as in {@code aff. agrifolia}, but most give only the mark. */
    private static String qualified(String name, String qualifier) {
        String mark = StringUtils.substringBefore(qualifier, " ");
        if (!BEFORE_AN_EPITHET.matcher(mark).matches() || AuthoredNames.hasWords(name, qualifier)) {
            return AuthoredNames.withWords(name, qualifier);
        }
        Matcher binomial = BINOMIAL.matcher(name);
        String doubted = qualifier.equals(mark) && binomial.matches()
                ? binomial.group(1)
                : StringUtils.substringAfter(qualifier, " ");
        int at = doubted.isEmpty() ? -1 : (name + " ").indexOf(" " + doubted + " ");
        return at < 0
                ? AuthoredNames.withWords(name, qualifier)
                : name.substring(0, at) + " " + mark + name.substring(at);
    }
}

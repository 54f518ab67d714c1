package org.quadrat.submission.check;

import java.util.Locale;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.quadrat.catalog.Table;
import org.quadrat.submission.finding.Problem;

/** Checks ORCID iDs, and writes them and DOIs in their usual form. */
final class Identifiers implements Rule {
    private static final Pattern ORCID = Pattern.compile(
            "(?i)(?:(?:https?://)?(?:www\\.)?orcid\\.org/)?(\\d{4})[- ]?(\\d{4})[- ]?(\\d{4})[- ]?(\\d{3}[\\dX])/?");
    private static final Pattern DOI = Pattern.compile("(?i)(?:doi: ?)?(10\\.\\d{4,9}/\\S{1,200})");
    private static final int MODULUS = 11;

    @Override
    public void check(CheckedRow row) {
        if (row.table() == Table.PROJECT_PERSON) {
            checkOrcid(row);
        } else if (row.table() == Table.PROJECT_CITATIONS) {
            Matcher doi = DOI.matcher(Objects.toString(row.text("citation_url"), ""));
            if (doi.matches()) {
                row.set("citation_url", "https://doi.org/" + doi.group(1));
            }
        }
    }

    private static void checkOrcid(CheckedRow row) {
        String written = row.text("orcid");
        if (written == null) {
            return;
        }
        Matcher parts = ORCID.matcher(written);
        if (!parts.matches()) {
            row.report(Problem.WRONG_TYPE, "orcid", "An ORCID iD is four groups of four, as in 0000-0002-1825-0097.");
            return;
        }
        String orcid = parts.replaceFirst("$1-$2-$3-$4").toUpperCase(Locale.ROOT);
        if (hasRightCheckDigit(orcid.replace("-", ""))) {
            row.set("orcid", orcid);
        } else {
            row.report(
                    Problem.WRONG_TYPE,
                    "orcid",
                    "Its check digit does not fit, so a digit is wrong. Copy it from orcid.org.");
        }
    }

    /** ISO 7064, MOD 11-2. */
    private static boolean hasRightCheckDigit(String digits) {
        return digits.chars()
                        .map(digit -> digit == 'X' ? 10 : digit - '0')
                        .reduce(0, (sum, digit) -> (2 * sum + digit) % MODULUS)
                == 1;
    }
}

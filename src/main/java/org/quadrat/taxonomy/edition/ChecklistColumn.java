package org.quadrat.taxonomy.edition;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.quadrat.taxonomy.parser.Spelling;

/** The columns of a checklist file, which are also the fields of a reviewer's edit. */
public enum ChecklistColumn {
    TAXON_CODE(15),
    TAXON_NAME(120),
    TAXON_AUTHOR(250),
    TAXON_STATUS(120),
    TAXON_ACCEPTED(120),
    TAXON_FAMILY(120),
    TAXON_LEVEL(120),
    TAXON_CATEGORY(120),
    TAXON_HABIT(120),
    TAXON_SOURCE(120),
    TAXON_LINK(2000),
    TAXON_NATIVE(120),
    TAXON_NON_NATIVE(120);

    /** What an accepted name must have. */
    static final List<ChecklistColumn> CLASSIFICATION = List.of(TAXON_FAMILY, TAXON_LEVEL, TAXON_CATEGORY, TAXON_HABIT);

    private final int maxLength;

    ChecklistColumn(int maxLength) {
        this.maxLength = maxLength;
    }

    /** The column with this heading, whatever its case and spacing. */
    public static Optional<ChecklistColumn> headed(String heading) {
        String name = String.join("_", Spelling.words(heading));
        return name.equals("code_akveg")
                ? Optional.of(TAXON_CODE)
                : Stream.of(values()).filter(it -> it.heading().equals(name)).findFirst();
    }

    public String heading() {
        return name().toLowerCase(Locale.ROOT);
    }

    public int maxLength() {
        return maxLength;
    }

    boolean isRequiredInFile() {
        return this == TAXON_NAME || this == TAXON_STATUS || this == TAXON_ACCEPTED || CLASSIFICATION.contains(this);
    }
}

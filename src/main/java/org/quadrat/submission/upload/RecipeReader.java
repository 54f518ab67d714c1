package org.quadrat.submission.upload;

import jakarta.enterprise.context.ApplicationScoped;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.commons.io.FilenameUtils;
import org.locationtech.jts.geom.Point;
import org.quadrat.archive.place.ArchiveRegion;
import org.quadrat.archive.place.GeoPoint;
import org.quadrat.catalog.CoverScales;
import org.quadrat.catalog.Vocabularies;
import org.quadrat.database.Database;
import org.quadrat.submission.UploadLimits;
import org.quadrat.submission.draft.DraftSheet;
import org.quadrat.submission.joining.Surroundings;
import org.quadrat.submission.recipe.Knowledge;
import org.quadrat.submission.recipe.Questions;
import org.quadrat.submission.recipe.Recipe;
import org.quadrat.taxonomy.Checklist;
import org.quadrat.taxonomy.Checklists;
import org.quadrat.taxonomy.Taxon;

/** Reads files by a recipe, with what the archive knows now. */
@ApplicationScoped
public class RecipeReader {
    private final UploadOpener opener;
    private final Checklists checklists;
    private final Vocabularies vocabularies;
    private final CoverScales scales;
    private final ArchiveRegion region;
    private final UploadLimits limits;
    private final Database database;

    RecipeReader(
            UploadOpener opener,
            Checklists checklists,
            Vocabularies vocabularies,
            CoverScales scales,
            ArchiveRegion region,
            UploadLimits limits,
            Database database) {
        this.opener = opener;
        this.checklists = checklists;
        this.vocabularies = vocabularies;
        this.scales = scales;
        this.region = region;
        this.limits = limits;
        this.database = database;
    }

    /** For the operator's folder or file. */
    public AppliedRecipe read(Path path, Recipe recipe, boolean acceptProposed) {
        String name = String.valueOf(path.toAbsolutePath().normalize().getFileName());
        Questions questions = new Questions(recipe.answers(), acceptProposed);
        AppliedRecipe.Context context = context(FilenameUtils.removeExtension(name), "", "", List.of(), List.of());
        return AppliedRecipe.to(List.of(opener.open(path, name, questions)), recipe, questions, context);
    }

    public Knowledge knowledge() {
        Checklist checklist = checklists.current();
        return new Knowledge(
                name -> checklist.automaticMatch(name).map(Taxon::category),
                vocabularies.cached(),
                scales.all(),
                region);
    }

    AppliedRecipe.Context context(
            String title, String organization, String person, List<DraftSheet> rows, List<Recipe> earlier) {
        return new AppliedRecipe.Context(
                knowledge(),
                new Surroundings(title, organization, person, rows, this::publishedSites),
                earlier,
                limits.ofFiles());
    }

    private Map<String, GeoPoint> publishedSites(Set<String> codes) {
        return database.call(handle -> handle.createQuery(
                        "SELECT site_code, geom FROM query.site_seen WHERE site_code = ANY (:codes)")
                .bindArray(
                        "codes",
                        String.class,
                        codes.stream().filter(code -> code.indexOf('\0') < 0).toList())
                .map(row -> Map.entry(
                        row.getColumn("site_code", String.class), GeoPoint.of(row.getColumn("geom", Point.class))))
                .collectToMap(Map.Entry::getKey, Map.Entry::getValue));
    }
}

package org.quadrat.taxonomy.edition;

import static java.util.stream.Collectors.joining;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jdbi.v3.core.Handle;
import org.quadrat.access.AuditTrail;
import org.quadrat.access.CurrentViewer;
import org.quadrat.catalog.Counts;
import org.quadrat.database.Database;
import org.quadrat.refusal.InvalidInput;
import org.quadrat.taxonomy.Checklist;
import org.quadrat.taxonomy.Checklists;
import org.quadrat.taxonomy.OtherCode;
import org.quadrat.taxonomy.Taxon;
import org.quadrat.taxonomy.parser.Spelling;

/** Other systems' codes for plants, such as USDA PLANTS symbols, for reviewers and the operator to load. */
@ApplicationScoped
public class CodeSystems {
    private static final int LONGEST_SYSTEM_NAME = 60;

    /** @param listed how many of its codes stand for a name of the checklist */
    public record CodeSystem(String name, long codes, long listed) {}

    /** @param doubtful the codes of listed names that will still need a reviewer, as they may mean something else */
    public record Loaded(CodeSystem system, List<String> doubtful) {
        private static final int MOST_NAMED = 10;

        public String summary() {
            String counts = String.format(
                    Locale.ROOT,
                    "%s has %s, %,d of them for names of the checklist.",
                    system.name(),
                    Counts.of(system.codes(), "code"),
                    system.listed());
            return doubtful.isEmpty()
                    ? counts
                    : counts
                            + " A reviewer will decide on %s that may mean another plant: %s%s."
                                    .formatted(
                                            Counts.of(doubtful.size(), "code"),
                                            doubtful.stream().limit(MOST_NAMED).collect(joining(", ")),
                                            doubtful.size() > MOST_NAMED ? " and others" : "");
        }
    }

    private final Database database;
    private final Checklists checklists;
    private final CurrentViewer viewer;
    private final AuditTrail audit;

    CodeSystems(Database database, Checklists checklists, CurrentViewer viewer, AuditTrail audit) {
        this.database = database;
        this.checklists = checklists;
        this.viewer = viewer;
        this.audit = audit;
    }

    public List<CodeSystem> all() {
        viewer.get().requireStaff();
        return database.call(
                handle -> handle.createQuery("""
                SELECT code_system AS name, count(DISTINCT code) AS codes,
                       count(DISTINCT code) FILTER (WHERE taxon_code IS NOT NULL) AS listed
                FROM quadrat.other_taxon_code GROUP BY 1 ORDER BY 1""").mapTo(CodeSystem.class).list());
    }

    /** Replaces the codes of the system with the file's, all or nothing. */
    @Transactional
    public Loaded load(String systemName, Path file, String fileName) {
        viewer.get().requireStaff();
        String name = Spelling.tidy(systemName);
        if (name.isEmpty() || name.length() > LONGEST_SYSTEM_NAME) {
            throw new InvalidInput("Name the code system, in at most %d characters.".formatted(LONGEST_SYSTEM_NAME));
        }
        Set<CodeFile.Pair> pairs = CodeFile.read(file, fileName);
        delete(name);
        Checklist names = new Checklist(checklists.current().taxa(), Map.of());
        List<OtherCode> codes = pairs.stream()
                .map(pair -> linked(name, pair.code(), pair.name(), names))
                .toList();
        database.run(handle -> insert(handle, codes));
        Checklist after = checklists.current();
        Loaded loaded = new Loaded(
                all().stream().filter(it -> it.name().equals(name)).findFirst().orElseThrow(),
                codes.stream()
                        .map(OtherCode::code)
                        .distinct()
                        .filter(code -> !after.exactMatches(code).isEmpty()
                                && after.automaticMatch(code).isEmpty())
                        .toList());
        audit.record(AuditTrail.Kind.CHECKLIST, null, name, "Loaded " + fileName + ". " + loaded.summary());
        return loaded;
    }

    @Transactional
    public void remove(String name) {
        viewer.get().requireStaff();
        if (delete(name) == 0) {
            throw new InvalidInput("There is no code system called “" + name + "”.");
        }
        audit.record(AuditTrail.Kind.CHECKLIST, null, name, "Removed the code system.");
    }

    private int delete(String name) {
        database.run(ChecklistWriter::lock);
        return database.call(handle ->
                handle.execute("DELETE FROM quadrat.other_taxon_code WHERE lower(code_system) = lower(?)", name));
    }

    /** Looks again at the codes of each genus in which a name is new or has changed. A code of a respelt name keeps it. */
    static void follow(Handle handle, Checklist before, Checklist after) {
        Set<String> genera = after.taxa().stream()
                .filter(taxon -> !before.named(taxon.name()).equals(Optional.of(taxon)))
                .map(taxon -> firstWord(taxon.name()))
                .collect(Collectors.toSet());
        List<OtherCode> changed = new ArrayList<>();
        handle.createQuery("SELECT * FROM quadrat.other_taxon_code")
                .mapTo(OtherCode.class)
                .forEach(old -> {
                    if (genera.contains(firstWord(old.writtenName()))) {
                        OtherCode now = linked(old.codeSystem(), old.code(), old.writtenName(), after);
                        if (now.taxonCode() != null && !now.equals(old)) {
                            changed.add(now);
                        }
                    }
                });
        if (!changed.isEmpty()) {
            insert(handle, changed);
        }
    }

    private static String firstWord(String name) {
        return Spelling.words(name).stream().findFirst().orElse("");
    }

    /** A name by another author is linked too, since it may well be that plant, and that plant may be sensitive. */
    private static OtherCode linked(String system, String code, String written, Checklist checklist) {
        SplitName split = SplitName.of(written, "");
        Optional<Taxon> certain = checklist
                .automaticMatch(written)
                .or(() -> checklist.automaticMatch(split.name() + " " + split.author()));
        String taxonCode = certain.or(
                        () -> checklist.exactMatches(split.name()).stream().findFirst())
                .map(Taxon::code)
                .orElse(null);
        return new OtherCode(system, code, written, taxonCode, certain.isPresent());
    }

    private static void insert(Handle handle, List<OtherCode> codes) {
        handle.createUpdate("""
                INSERT INTO quadrat.other_taxon_code
                SELECT * FROM unnest(:systems, :codes, :names, :taxa, :certain)
                ON CONFLICT (code_system, code, written_name)
                DO UPDATE SET (taxon_code, certain) = (excluded.taxon_code, excluded.certain)""")
                .bindArray(
                        "systems",
                        String.class,
                        codes.stream().map(OtherCode::codeSystem).toList())
                .bindArray(
                        "codes",
                        String.class,
                        codes.stream().map(OtherCode::code).toList())
                .bindArray(
                        "names",
                        String.class,
                        codes.stream().map(OtherCode::writtenName).toList())
                .bindArray(
                        "taxa",
                        String.class,
                        codes.stream().map(OtherCode::taxonCode).toList())
                .bindArray(
                        "certain",
                        Boolean.class,
                        codes.stream().map(OtherCode::certain).toList())
                .execute();
    }
}

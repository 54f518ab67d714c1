package org.quadrat.submission.deposit;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.core.type.TypeReference;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.apache.commons.io.function.Uncheck;
import org.quadrat.catalog.Field;
import org.quadrat.catalog.Table;
import org.quadrat.database.StoredJson;
import org.quadrat.submission.draft.Conventions;
import org.quadrat.submission.draft.Draft;
import org.quadrat.submission.draft.DraftPicture;
import org.quadrat.submission.draft.DraftRow;
import org.quadrat.submission.draft.DraftSheet;
import org.quadrat.submission.finding.Finding;
import org.quadrat.submission.finding.Place;
import org.quadrat.submission.finding.Problem;
import org.quadrat.tabular.file.ScratchFolder;
import org.quadrat.tabular.value.Cells;

/**
 * A draft of many projects, parted into one for each. It is read once and its rows wait on disk, so that only the codes of
 * sites and visits stay in memory.
 */
final class ProjectSplit {
    /** In place of a project's code, for the rows that belong to none. */
    static final String NO_PROJECT = "";

    private static final int MOST_WAITING_CHARACTERS = 2_000_000;

    /** A reader lists only the first of many faults, so past this many, other rows may have them too. */
    private static final int MOST_FAULTS_OF_SINGLE_ROWS = 20;

    private static final TypeReference<DraftRow> ROW = new TypeReference<>() {};

    /** One project's share. */
    private static final class Share {
        final String code;
        final Set<String> revisited = new LinkedHashSet<>();
        final List<Finding> findings = new ArrayList<>();
        final List<DraftSheet> sheets = new ArrayList<>();

        Share(String code) {
            this.code = code;
        }
    }

    private record SpooledSheet(DraftSheet whole, Path rows) implements DraftSheet {
        @Override
        public Table table() {
            return whole.table();
        }

        @Override
        public String file() {
            return whole.file();
        }

        @Override
        public Conventions conventions() {
            return whole.conventions();
        }

        @Override
        public boolean provides(Field field) {
            return whole.provides(field);
        }

        @Override
        public void forEachRow(Consumer<DraftRow> action) {
            try (Stream<String> lines = Files.lines(rows)) {
                lines.forEach(line -> action.accept(StoredJson.read(line, ROW)));
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
    }

    private final ScratchFolder scratch;
    private final Share orphans = new Share(NO_PROJECT);
    private final Map<String, Share> projects = new LinkedHashMap<>();
    private final Map<Table, Map<String, Share>> owners =
            Map.of(Table.PROJECT, projects, Table.SITE, new HashMap<>(), Table.SITE_VISIT, new HashMap<>());
    private final List<Finding> general;
    private final List<DraftPicture> pictures;
    private int spooled;

    ProjectSplit(Draft whole, ScratchFolder scratch) {
        this.scratch = scratch;
        general = new ArrayList<>(whole.findings());
        pictures = whole.pictures();
        for (Table table : Table.values()) {
            whole.sheetsOf(table).forEach(this::split);
        }
    }

    /** What reading found that is of no single project. */
    List<Finding> general() {
        return general;
    }

    /** For each project, in the file's order, the others whose sites it visits. */
    Map<String, Set<String>> revisits() {
        Map<String, Set<String>> revisits = new LinkedHashMap<>();
        projects.forEach((code, share) -> revisits.put(code, share.revisited));
        return revisits;
    }

    Draft draftOf(List<String> codes) {
        List<Share> shares =
                codes.stream().map(code -> projects.getOrDefault(code, orphans)).toList();
        List<DraftSheet> sheets =
                shares.stream().flatMap(share -> share.sheets.stream()).toList();
        return new Draft(
                sheets,
                shares.stream().flatMap(share -> share.findings.stream()).toList(),
                sheets.stream().anyMatch(sheet -> sheet.table() == Table.PHOTO) ? pictures : List.of());
    }

    private void split(DraftSheet sheet) {
        List<Finding> faults = general.stream()
                .filter(finding -> finding.isError() && finding.place().file().equals(sheet.file()))
                .toList();
        Map<Share, Path> files = new HashMap<>();
        Map<Share, StringBuilder> waiting = new HashMap<>();
        Runnable write = () -> {
            waiting.forEach((share, lines) -> Uncheck.get(() -> Files.writeString(
                    files.computeIfAbsent(share, first -> newFile(share, sheet)),
                    lines,
                    StandardOpenOption.CREATE,
                    StandardOpenOption.APPEND)));
            waiting.clear();
        };
        AtomicInteger characters = new AtomicInteger();
        sheet.forEachRow(row -> {
            Share share = shareOf(sheet, row);
            for (Finding fault : faults.size() > MOST_FAULTS_OF_SINGLE_ROWS ? List.<Finding>of() : faults) {
                if (Objects.equals(fault.place().row(), row.number()) && general.remove(fault)) {
                    share.findings.add(fault);
                }
            }
            String line = StoredJson.write(row);
            waiting.computeIfAbsent(share, first -> new StringBuilder())
                    .append(line)
                    .append('\n');
            if (characters.addAndGet(line.length()) > MOST_WAITING_CHARACTERS) {
                write.run();
                characters.set(0);
            }
        });
        write.run();
    }

    private Path newFile(Share share, DraftSheet sheet) {
        Path file = scratch.file("rows-" + spooled++);
        share.sheets.add(new SpooledSheet(sheet, file));
        return file;
    }

    private Share shareOf(DraftSheet sheet, DraftRow row) {
        Table table = sheet.table();
        String code = cell(table, row, table.codeField());
        if (!table.isCoded()) {
            return ownersOf(table.level()).getOrDefault(code, orphans);
        }
        if (table == Table.PROJECT) {
            return code.isEmpty() ? orphans : projects.computeIfAbsent(code, Share::new);
        }
        Share share = projects.getOrDefault(cell(table, row, table.projectField()), orphans);
        Place place = new Place(table, sheet.file(), row.number());
        Share rival = code.isEmpty() ? null : ownersOf(table).putIfAbsent(code, share);
        if (code.isEmpty()) {
            share.findings.add(
                    Finding.of(Problem.MISSING_VALUE, place, "Give the code, by which other rows find their project.")
                            .inCell(table.codeField(), null));
        } else if (rival != null && !rival.equals(share)) {
            Finding clash = Finding.of(
                            Problem.REPEATED_KEY,
                            place,
                            "Another project has this code too, so their rows cannot be told apart.")
                    .inCell(table.codeField(), code);
            Stream.of(share, rival).forEach(it -> it.findings.add(clash));
        }
        Share host = ownersOf(Table.SITE).getOrDefault(cell(table, row, "site_code"), orphans);
        if (table == Table.SITE_VISIT && !host.equals(orphans) && !host.equals(share)) {
            share.revisited.add(host.code);
        }
        return share;
    }

    private Map<String, Share> ownersOf(Table level) {
        return requireNonNull(owners.get(level));
    }

    private static String cell(Table table, DraftRow row, String field) {
        return Cells.trim(row.cells().get(table.indexOf(field)));
    }
}

package org.quadrat.exchange.snapshot;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestOutputStream;
import java.security.MessageDigest;
import java.time.Duration;
import java.time.Instant;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Stream;
import org.quadrat.access.CurrentViewer;
import org.quadrat.access.Viewer;
import org.quadrat.archive.selection.Selection;
import org.quadrat.archive.version.ConsistentRead;
import org.quadrat.archive.version.DataVersion;
import org.quadrat.catalog.Counts;
import org.quadrat.database.Database;
import org.quadrat.database.StoredJson;
import org.quadrat.exchange.ExportRequest;
import org.quadrat.exchange.akveg.AkvegZip;
import org.quadrat.exchange.extract.Provenance;
import org.quadrat.exchange.extract.Provenances;
import org.quadrat.refusal.Conflict;
import org.quadrat.refusal.InvalidInput;
import org.quadrat.tabular.file.ScratchFolder;
import org.quadrat.tabular.output.ZipOutput;
import org.quadrat.text.Digests;

/** Makes snapshots. */
@ApplicationScoped
public class SnapshotMaker {
    /** Named so that import passes over it. */
    private static final String CHECKSUMS = "metadata.sha256";

    private final CurrentViewer current;
    private final Database database;
    private final ConsistentRead consistentRead;
    private final DataVersion version;
    private final PublicSelections selections;
    private final Provenances provenances;
    private final AkvegZip tables;
    private final Snapshots snapshots;
    private final SnapshotLimits limits;

    SnapshotMaker(
            CurrentViewer current,
            Database database,
            ConsistentRead consistentRead,
            DataVersion version,
            PublicSelections selections,
            Provenances provenances,
            AkvegZip tables,
            Snapshots snapshots,
            SnapshotLimits limits) {
        this.current = current;
        this.database = database;
        this.consistentRead = consistentRead;
        this.version = version;
        this.selections = selections;
        this.provenances = provenances;
        this.tables = tables;
        this.snapshots = snapshots;
        this.limits = limits;
    }

    /** Asked again while the data are the same, as by a second click, it gives the same snapshot. */
    @Transactional
    public Snapshot freeze(ExportRequest asked, Caption caption) {
        Viewer viewer = current.get();
        viewer.requireSignedIn();
        if (!caption.faults().isEmpty()) {
            throw new InvalidInput(String.join(" ", caption.faults().values()));
        }
        database.lock("snapshots of " + viewer.accountId());
        AtomicReference<String> id = new AtomicReference<>();
        // With no role and no membership, an account sees what the public sees.
        consistentRead.runAs(
                new Viewer(viewer.accountId(), viewer.name(), false, false, Map.of()),
                () -> id.set(make(asked, caption)));
        return snapshots.withId(requireNonNull(id.get()));
    }

    private String make(ExportRequest asked, Caption caption) {
        PublicSelections.PublicPart part = selections.of(asked.selection());
        if (part.size().visits() == 0) {
            throw new InvalidInput("This selection holds no public visit, and a snapshot holds only public data.");
        }
        String account = current.get().accountId();
        String id = Digests.fingerprint(
                StoredJson.write(List.of(account, part.selection().queryString(), caption, version.current())));
        if (snapshots.find(id).isEmpty()) {
            requireAllowance(account);
            Provenance provenance = provenances.of(new ExportRequest(part.selection(), asked.portal()));
            try (ScratchFolder scratch = new ScratchFolder()) {
                store(
                        new Citation(id, caption, provenance.day(), asked.portal()),
                        provenance,
                        scratch.file("bundle.zip"));
            } catch (IOException failure) {
                throw new UncheckedIOException(failure);
            }
        }
        return id;
    }

    private void requireAllowance(String account) {
        long made = Snapshot.count(
                "accountId = ?1 AND createdAt > ?2", account, Instant.now().minus(Duration.ofDays(1)));
        if (made >= limits.perDay()) {
            throw new Conflict("You have made " + Counts.of(made, "snapshot")
                    + " in 24 hours, which is the limit. Try again tomorrow.");
        }
    }

    private void store(Citation citation, Provenance provenance, Path bundle) throws IOException {
        MessageDigest digest = Digests.sha256();
        List<ZipOutput.Member> files;
        try (OutputStream out =
                new BufferedOutputStream(new DigestOutputStream(Files.newOutputStream(bundle), digest))) {
            files = ZipOutput.write(out, zip -> {
                tables.fill(zip, provenance, Map.of("Cite this snapshot", List.of(citation.text())));
                zip.text(
                        CHECKSUMS,
                        zip.members().stream()
                                .map(file -> file.sha256() + "  " + file.name() + "\n")
                                .collect(joining()));
            });
        }
        Selection selection = provenance.request().selection();
        Snapshot snapshot = new Snapshot();
        snapshot.snapshotId = citation.id();
        snapshot.accountId = current.get().accountId();
        snapshot.title = citation.caption().title();
        snapshot.authors = citation.caption().authors();
        snapshot.description = citation.caption().description();
        snapshot.selection = selection.queryString();
        snapshot.summary = selection.description();
        snapshot.checklist = provenance.checklist();
        snapshot.visits = provenance.extent().visits();
        snapshot.sites = provenance.extent().sites();
        snapshot.bytes = Files.size(bundle);
        snapshot.sha256 = HexFormat.of().formatHex(digest.digest());
        snapshot.files = StoredJson.write(files);
        snapshot.projects = StoredJson.write(provenance.projects());
        snapshot.persist();
        database.run(handle -> {
            Snapshots.BUNDLES.store(handle, citation.id(), bundle);
            Stream.of(
                            "INSERT INTO quadrat.snapshot_project SELECT :id, project_code FROM project WHERE "
                                    + selection.holdsProject("project.project_code"),
                            "INSERT INTO quadrat.snapshot_site SELECT :id, site_code, generalised_km FROM site WHERE "
                                    + selection.holdsSite("site.site_code"))
                    .forEach(insert -> handle.createUpdate(insert)
                            .bind("id", citation.id())
                            .bindMap(selection.bindings())
                            .execute());
        });
    }
}

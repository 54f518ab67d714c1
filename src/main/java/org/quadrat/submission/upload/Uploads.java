package org.quadrat.submission.upload;

import com.fasterxml.jackson.core.type.TypeReference;
import jakarta.enterprise.context.ApplicationScoped;
import jakarta.transaction.Transactional;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.apache.commons.io.FilenameUtils;
import org.apache.commons.lang3.StringUtils;
import org.jspecify.annotations.Nullable;
import org.quadrat.access.CurrentViewer;
import org.quadrat.access.Viewer;
import org.quadrat.catalog.Table;
import org.quadrat.database.ChunkedBytes;
import org.quadrat.database.Database;
import org.quadrat.database.StoredJson;
import org.quadrat.refusal.NoSuchRecord;
import org.quadrat.submission.UploadLimits;
import org.quadrat.submission.finding.Finding;
import org.quadrat.submission.store.Submissions;

/** Keeps a submission's original files. Reading them is left to the next check. */
@ApplicationScoped
public class Uploads {
    private static final ChunkedBytes CONTENT = new ChunkedBytes("quadrat.upload_chunk", "upload_id");
    private static final int LONGEST_NAME = 150;

    private final Database database;
    private final Submissions submissions;
    private final CurrentViewer current;
    private final UploadLimits limits;

    Uploads(Database database, Submissions submissions, CurrentViewer current, UploadLimits limits) {
        this.database = database;
        this.submissions = submissions;
        this.current = current;
        this.limits = limits;
    }

    public List<Upload> of(UUID submission) {
        return database.call(handle -> handle.select(
                        "SELECT * FROM quadrat.upload WHERE submission_id = ? ORDER BY upload_id", submission)
                .map((row, context) -> new Upload(
                        row.getLong("upload_id"),
                        row.getString("name"),
                        row.getLong("bytes"),
                        row.getTimestamp("uploaded_at").toInstant(),
                        row.getString("account_name"),
                        Table.named(Objects.toString(row.getString("hinted_table"), ""))
                                .orElse(null),
                        row.getString("foreign_format"),
                        StoredJson.readTexts(row.getString("answers")),
                        row.getString("findings") == null
                                ? null
                                : StoredJson.read(row.getString("findings"), new TypeReference<List<Finding>>() {})))
                .list());
    }

    public Upload find(UUID submission, long uploadId) {
        return of(submission).stream()
                .filter(upload -> upload.id() == uploadId)
                .findFirst()
                .orElseThrow(() -> new NoSuchRecord("file"));
    }

    /** Returns the name under which the file is kept: its own, numbered if the submission has one so called. */
    @Transactional
    public String add(UUID submission, Path file, String givenName, @Nullable Table hint, Map<String, String> answers) {
        submissions.edit(submission);
        long bytes = file.toFile().length();
        limits.requireWithin(bytes);
        String name = freeName(submission, givenName);
        Viewer viewer = current.get();
        database.run(handle -> {
            long id = handle.select(
                            """
                    INSERT INTO quadrat.upload (submission_id, name, bytes, account_id, account_name, hinted_table, answers)
                    VALUES (?, ?, ?, ?, ?, ?, ?) RETURNING upload_id
                    """,
                            submission,
                            name,
                            bytes,
                            viewer.accountId(),
                            viewer.name(),
                            hint == null ? null : hint.tableName(),
                            StoredJson.write(answers))
                    .mapTo(Long.class)
                    .one();
            CONTENT.store(handle, id, file);
        });
        return name;
    }

    /** Cells from a spreadsheet's clipboard are a text file like any other. */
    public void paste(UUID submission, Table table, String cells) throws IOException {
        Path file = Files.createTempFile("quadrat-pasted", ".txt");
        try {
            Files.writeString(file, cells);
            add(submission, file, "Pasted " + table.label().toLowerCase(Locale.ROOT) + ".txt", table, Map.of());
        } finally {
            Files.delete(file);
        }
    }

    /** Its rows go with it. */
    @Transactional
    public void remove(UUID submission, long uploadId) {
        submissions.edit(submission);
        long id = find(submission, uploadId).id();
        database.run(handle -> handle.execute("DELETE FROM quadrat.upload WHERE upload_id = ?", id));
    }

    /** Has a file of a foreign format translated again, with these answers. */
    @Transactional
    public void answer(UUID submission, long uploadId, Map<String, String> answers) {
        submissions.edit(submission);
        long id = find(submission, uploadId).id();
        database.run(handle -> {
            handle.execute("DELETE FROM quadrat.draft_sheet WHERE upload_id = ?", id);
            handle.execute(
                    "UPDATE quadrat.upload SET answers = ?, findings = NULL WHERE upload_id = ?",
                    StoredJson.write(answers),
                    id);
        });
    }

    public void copyTo(Upload upload, OutputStream out) {
        database.run(handle -> CONTENT.copyTo(handle, upload.id(), out));
    }

    void markRead(Upload upload, @Nullable String foreignFormat, List<Finding> findings) {
        database.run(handle -> handle.execute(
                "UPDATE quadrat.upload SET foreign_format = ?, findings = ? WHERE upload_id = ?",
                foreignFormat,
                StoredJson.write(findings),
                upload.id()));
    }

    private String freeName(UUID submission, String givenName) {
        String cleaned =
                FilenameUtils.getName(givenName.replaceAll("\\p{Cc}", "")).strip();
        String wanted = cleaned.isEmpty() ? "upload" : StringUtils.abbreviateMiddle(cleaned, "…", LONGEST_NAME);
        Set<String> taken = of(submission).stream().map(Upload::name).collect(Collectors.toSet());
        String name = wanted;
        for (int number = 2; taken.contains(name); number++) {
            name = wanted.replaceFirst("(\\.[^.]*)?$", " (" + number + ")$1");
        }
        return name;
    }
}

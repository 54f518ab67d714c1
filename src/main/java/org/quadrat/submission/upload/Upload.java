package org.quadrat.submission.upload;

import com.fasterxml.jackson.core.type.TypeReference;
import io.quarkus.hibernate.orm.panache.PanacheEntityBase;
import jakarta.persistence.Entity;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.hibernate.annotations.DynamicUpdate;
import org.jspecify.annotations.Nullable;
import org.quadrat.catalog.Table;
import org.quadrat.database.StoredJson;
import org.quadrat.submission.finding.Finding;

/** An original file of a submission. Its bytes are in chunks, which {@link Uploads} keeps. */
@Entity
@jakarta.persistence.Table(schema = "quadrat")
@DynamicUpdate
public class Upload extends PanacheEntityBase {
    @Id
    @GeneratedValue(strategy = GenerationType.IDENTITY)
    long uploadId;

    UUID submissionId;
    String name;
    long bytes;
    String accountId;
    String accountName;

    @Nullable
    String hintedTable;

    private @Nullable String foreignFormat;

    // As JSON.
    private String answers;
    private @Nullable String findings;

    public long id() {
        return uploadId;
    }

    public String name() {
        return name;
    }

    public String uploadedBy() {
        return accountName;
    }

    public String size() {
        return bytes < 1 << 20
                ? Math.max(1, bytes >> 10) + " kB"
                : String.format(Locale.ROOT, "%.1f MB", bytes / (double) (1 << 20));
    }

    /** The table that the contributor said it holds. */
    @Nullable
    Table hint() {
        return hintedTable == null ? null : Table.named(hintedTable).orElse(null);
    }

    /** The name of its {@link ForeignFormat}, if it has one. */
    public @Nullable String foreignFormat() {
        return foreignFormat;
    }

    /** To the questions of its format. They hold for it, whatever its submission's are. */
    public Map<String, String> answers() {
        return StoredJson.readTexts(answers);
    }

    /** Those about the file as a whole; null until it has been read. */
    public @Nullable List<Finding> findings() {
        return findings == null ? null : StoredJson.read(findings, new TypeReference<List<Finding>>() {});
    }

    /** Keeps an answer that it was read with, so that it can be read the same way on its own. */
    void noteAnswer(String question, @Nullable String answer) {
        Map<String, String> all = new TreeMap<>(answers());
        all.computeIfAbsent(question, first -> answer);
        answers = StoredJson.write(all);
    }

    void forgetAnswers(List<String> questions) {
        Map<String, String> rest = new TreeMap<>(answers());
        questions.forEach(rest::remove);
        answers = StoredJson.write(rest);
    }

    /** Leaves it to be read, or read again, with these answers to its format's questions. */
    void awaitReading(Map<String, String> given) {
        answers = StoredJson.write(given);
        findings = null;
    }

    void markRead(@Nullable String format, List<Finding> found) {
        foreignFormat = format;
        findings = StoredJson.write(found);
    }
}

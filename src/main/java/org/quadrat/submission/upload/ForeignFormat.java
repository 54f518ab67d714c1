package org.quadrat.submission.upload;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.quadrat.submission.finding.Finding;
import org.quadrat.submission.finding.Place;
import org.quadrat.submission.finding.Problem;
import org.quadrat.submission.recipe.Question;

/** Another system's format, which is translated to the archive's tables before it is read like any other upload. */
public interface ForeignFormat {
    /** The error that stands until a question is answered. Its column is the question's id. */
    static Finding unanswered(Question question, String format, Place place) {
        return Finding.of(Problem.FORMAT_QUESTION, place, "This is a " + format + " file. " + question.label())
                .inCell(question.id(), null);
    }

    /**
     * What came of a translation.
     *
     * @param findings {@link Problem#NOT_KEPT} for what the archive has no place for, and errors for what cannot be read or is unanswered
     * @param questions those that the file's own contents raised, answered or not
     */
    record Translated(List<Finding> findings, List<Question> questions) {
        public static Translated stoppedBy(List<Finding> errors) {
            return new Translated(errors, List.of());
        }
    }

    /** Such as {@code Turboveg 2}. It is stored with uploads, so it cannot change. */
    String name();

    /** Quick, and false for anything that it cannot open. */
    boolean recognises(Path file);

    /** Those that are asked of every file, before it is read. */
    List<Question> questions();

    /**
     * Writes a CSV file with the catalog's headings for each table that the upload fills. The same upload and answers
     * must give the same files. A required column that is left out is asked for as a fixed value.
     *
     * @param answers by question id; one at least for each of {@link #questions()}
     * @throws IOException only for a fault of our own, such as a full disk. What is wrong with the file is a finding
     */
    Translated translate(Path file, String fileName, Map<String, String> answers, Path folder) throws IOException;
}

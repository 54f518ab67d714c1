package org.quadrat.submission.upload;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.quadrat.submission.finding.Finding;
import org.quadrat.submission.finding.Problem;

/** Another system's format, which is translated to the archive's tables before it is read like any other upload. */
public interface ForeignFormat {
    /**
     * Something that the format leaves open and the contributor must settle.
     *
     * @param choices the label of each possible answer, in the order to offer them; empty for free text
     */
    record Question(String id, String label, String hint, Map<String, String> choices) {
        boolean isAnsweredBy(String answer) {
            return choices.isEmpty() ? !answer.isBlank() : choices.containsKey(answer);
        }
    }

    /** Such as {@code Turboveg 2}. It is stored with uploads, so it cannot change. */
    String name();

    /** Quick, and false for anything that it cannot open. */
    boolean recognises(Path file);

    List<Question> questions();

    /**
     * Writes a CSV file with the catalog's headings for each table that the upload fills. The same upload and answers
     * must give the same files. A required column that is left out is asked for as a fixed value.
     *
     * @param answers one for every question, by its id
     * @return {@link Problem#NOT_KEPT} for what the archive has no place for, and errors for what cannot be read
     */
    List<Finding> translate(Path file, String fileName, Map<String, String> answers, Path folder) throws IOException;
}

package org.quadrat.upgrade;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What came back for a question, as text that can be read and compared.
 *
 * @param parts by name: the status, and the body or each file in it
 */
record Answer(String question, Map<String, String> parts) {
    static final String STATUS = "status";

    /** A refusal's page or a command's standard error. It explains a failure, and is not recorded. */
    static final String REMARK = "remark";

    /** The phrases that were looked for on a page in vain. */
    static final String NOT_SHOWN = "not shown";

    private static final String WHY = "why";
    private static final String QUESTION_MARK = "\n>>> ";
    private static final String PART_MARK = "\n>> ";

    /** A correction names a recorded question, says why in a part of that name, and gives the parts that take the place of others. */
    static List<Answer> corrected(List<Answer> recorded, List<Answer> corrections) {
        for (Answer correction : corrections) {
            if (correction.parts.getOrDefault(WHY, "").isBlank()
                    || recorded.stream().noneMatch(it -> it.question.equals(correction.question))) {
                throw new IllegalArgumentException(
                        "A correction needs a recorded question and a reason: " + correction.question);
            }
        }
        Map<String, Integer> asked = new HashMap<>();
        return recorded.stream()
                .map(answer -> {
                    String time = String.valueOf(asked.merge(answer.question, 1, Integer::sum));
                    var parts = new LinkedHashMap<>(answer.parts);
                    corrections.stream()
                            .filter(it -> it.question.equals(answer.question)
                                    && it.parts
                                            .getOrDefault("time", time)
                                            .strip()
                                            .equals(time))
                            .forEach(it -> parts.replaceAll(it.parts::getOrDefault));
                    return new Answer(answer.question, parts);
                })
                .toList();
    }

    static String write(List<Answer> answers) {
        var text = new StringBuilder();
        for (Answer answer : answers) {
            text.append(QUESTION_MARK).append(answer.question);
            answer.parts.forEach((name, content) -> {
                if (("\n" + content).contains("\n>>")) {
                    throw new IllegalArgumentException("A line starts with >> in the answer to " + answer.question);
                }
                text.append(PART_MARK).append(name).append('\n').append(content);
            });
        }
        return text.toString();
    }

    static List<Answer> read(String text) {
        return Stream.of(text.split(Pattern.quote(QUESTION_MARK)))
                .skip(1)
                .map(answer -> {
                    String[] sections = answer.split(Pattern.quote(PART_MARK));
                    var parts = new LinkedHashMap<String, String>();
                    Stream.of(sections)
                            .skip(1)
                            .map(part -> part.split("\n", 2))
                            .forEach(part -> parts.put(part[0], part[1]));
                    return new Answer(sections[0], parts);
                })
                .toList();
    }
}

package org.quadrat.archive.privacy;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.quadrat.catalog.Field;
import org.quadrat.catalog.FieldType;
import org.quadrat.catalog.Table;
import org.quadrat.refusal.InvalidInput;
import org.quadrat.text.Urls;

/**
 * Words that people chose freely, and that could say where a generalised site lies.
 *
 * @param field {@code name_original}, or one of a project's fields of text
 * @param sites those at which an original name stands
 * @param changeable whether the viewer may withhold or release it
 */
public record FreeText(
        String projectCode, String field, String text, List<String> sites, boolean withheld, boolean changeable) {

    static final String ORIGINAL_NAME = "name_original";

    static final List<String> PROJECT_FIELDS = Table.PROJECT.fields().stream()
            .filter(field -> field.type() == FieldType.TEXT)
            .map(Field::name)
            .toList();

    /** How a form names a text. A project's field has no {@code name}, since it is withheld whatever it says. */
    public record Key(String projectCode, String field, String name) {

        public static List<Key> parse(List<String> written) {
            return written.stream().map(Key::parseOne).toList();
        }

        private static Key parseOne(String written) {
            String[] parts = written.split("/", -1);
            if (parts.length != 3
                    || !(parts[1].equals(ORIGINAL_NAME) ? !parts[2].isEmpty() : PROJECT_FIELDS.contains(parts[1]))) {
                throw unknown(written);
            }
            try {
                return new Key(
                        URLDecoder.decode(parts[0], StandardCharsets.UTF_8),
                        parts[1],
                        URLDecoder.decode(parts[2], StandardCharsets.UTF_8));
            } catch (IllegalArgumentException badEscape) {
                throw unknown(written);
            }
        }

        private static InvalidInput unknown(String written) {
            return new InvalidInput("“" + written + "” names no text that can be withheld.");
        }

        @Override
        public String toString() {
            return Urls.encode(projectCode) + "/" + field + "/" + Urls.encode(name);
        }
    }

    public Key key() {
        return new Key(projectCode, field, field.equals(ORIGINAL_NAME) ? text : "");
    }

    public String label() {
        return (field.equals(ORIGINAL_NAME) ? Table.VEGETATION_COVER : Table.PROJECT)
                .field(field)
                .label();
    }
}

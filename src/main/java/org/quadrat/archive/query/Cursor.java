package org.quadrat.archive.query;

import com.fasterxml.jackson.annotation.JsonProperty;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Base64;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.quadrat.archive.selection.Parameters;
import org.quadrat.refusal.InvalidInput;

/**
 * Where a page begins: next to a row, whatever has been added or removed elsewhere since.
 *
 * @param order a digest of the order in which the position has its meaning
 * @param backward whether the page ends before the row, and does not begin after it
 */
record Cursor(
        @JsonProperty("o") int order,
        @JsonProperty("b") boolean backward,
        @JsonProperty("p") List<@Nullable String> position) {
    private static final ObjectMapper JSON = new ObjectMapper();

    static String write(RowOrder order, boolean backward, List<@Nullable String> position) {
        try {
            byte[] json = JSON.writeValueAsBytes(new Cursor(digest(order), backward, position));
            return Base64.getUrlEncoder().withoutPadding().encodeToString(json);
        } catch (IOException impossible) {
            throw new UncheckedIOException(impossible);
        }
    }

    static Cursor read(String written, RowOrder order) {
        try {
            Cursor cursor = JSON.readValue(Base64.getUrlDecoder().decode(written), Cursor.class);
            if (cursor != null && cursor.fits(order)) {
                return cursor;
            }
        } catch (IOException | IllegalArgumentException malformed) {
            throw refusal(written);
        }
        throw refusal(written);
    }

    static InvalidInput refusal(String written) {
        return Parameters.refusal(
                "cursor", written, "It was not given out for this table in this order. Start again without it.");
    }

    private boolean fits(RowOrder wanted) {
        int size = wanted.position().size();
        return order == digest(wanted)
                && position != null
                && position.size() == size
                && !position.subList(size - wanted.key().size(), size).contains(null);
    }

    private static int digest(RowOrder order) {
        return order.orderBy(false).hashCode();
    }
}

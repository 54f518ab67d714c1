package org.quadrat.submission.check;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import com.carrotsearch.hppc.IntArrayList;
import com.carrotsearch.hppc.LongArrayList;
import com.carrotsearch.hppc.LongIntHashMap;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.TreeMap;
import org.quadrat.catalog.Field;
import org.quadrat.catalog.Table;
import org.quadrat.submission.finding.Place;
import org.quadrat.submission.finding.Problem;

/**
 * No two rows may share their table's key. Keys are held as 64-bit hashes, in primitive collections, so that five
 * million fit in a small heap. At that size a false match has a chance under one in a million.
 */
final class RepeatedKeys implements Rule {
    private static final long FNV_OFFSET = 0xcbf29ce484222325L;
    private static final long FNV_PRIME = 0x100000001b3L;

    private final LongIntHashMap ordinals = new LongIntHashMap();
    private final IntArrayList rowNumbers = new IntArrayList();
    private final LongArrayList rowIds = new LongArrayList();
    private final TreeMap<Integer, String> filesByFirstOrdinal = new TreeMap<>();

    @Override
    public void check(CheckedRow row) {
        List<Field> key = row.table().key();
        if (key.isEmpty() || !isComplete(row, key)) {
            return;
        }
        long hash = hash(row, key);
        if (ordinals.containsKey(hash)) {
            Place first = placeOf(row.table(), ordinals.get(hash));
            String labels = key.stream()
                    .map(field -> field.label().toLowerCase(Locale.ROOT))
                    .collect(joining(", "))
                    .replaceFirst(", ([^,]*)$", " and $1");
            String subject = row.table().holdsTaxa()
                    ? "name_original"
                    : key.get(key.size() - 1).name();
            Place here = row.place();
            String both = first.file().equals(here.file())
                    ? "Rows " + first.row() + " and " + here.row()
                    : "This row and " + first;
            row.report(row.finding(
                            Problem.REPEATED_KEY,
                            subject,
                            both + " have the same " + labels + ". Keep one, or combine them.")
                    .against(first));
        } else {
            remember(hash, row.place());
        }
    }

    @Override
    public void finish(Table table) {
        ordinals.release();
        rowNumbers.release();
        rowIds.release();
        filesByFirstOrdinal.clear();
    }

    private void remember(long hash, Place place) {
        int ordinal = rowNumbers.size();
        if (filesByFirstOrdinal.isEmpty()
                || !filesByFirstOrdinal.lastEntry().getValue().equals(place.file())) {
            filesByFirstOrdinal.put(ordinal, place.file());
        }
        ordinals.put(hash, ordinal);
        rowNumbers.add(requireNonNull(place.row()));
        rowIds.add(place.rowId());
    }

    private Place placeOf(Table table, int ordinal) {
        return new Place(
                table,
                requireNonNull(filesByFirstOrdinal.floorEntry(ordinal)).getValue(),
                rowNumbers.get(ordinal),
                rowIds.get(ordinal));
    }

    /** A key with an unreadable part has been reported already, and says nothing about repeats. */
    private static boolean isComplete(CheckedRow row, List<Field> key) {
        for (Field field : key) {
            if (field.required() && row.value(field.name()) == null) {
                return false;
            }
        }
        return true;
    }

    private static long hash(CheckedRow row, List<Field> key) {
        long hash = FNV_OFFSET;
        for (Field field : key) {
            Object value = row.value(field.name());
            String text = value instanceof BigDecimal number
                    ? number.stripTrailingZeros().toString()
                    : Objects.toString(value, "");
            for (int i = 0; i < text.length(); i++) {
                hash = (hash ^ text.charAt(i)) * FNV_PRIME;
            }
            hash = (hash ^ Character.MAX_VALUE) * FNV_PRIME;
        }
        return hash;
    }
}

package org.quadrat.submission.check;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.io.FilenameUtils;
import org.jspecify.annotations.Nullable;
import org.quadrat.picture.Picture;

/** Looks a draft's pictures up in the two ways that a row of photos can refer to one. */
public final class PictureFiles<T> {
    private final Function<T, String> pathOf;
    private final Map<String, List<T>> byChecksum = new HashMap<>();
    private final Map<String, List<T>> byName = new HashMap<>();

    public PictureFiles(List<T> files, Function<T, String> pathOf, Function<T, @Nullable String> checksumOf) {
        this.pathOf = pathOf;
        for (T file : files) {
            String name = lastPart(pathOf.apply(file));
            index(byName, name, file);
            // A download names each file by its picture's checksum.
            String stem = FilenameUtils.removeExtension(name);
            if (Picture.isChecksum(stem)) {
                index(byChecksum, stem, file);
            }
            String checksum = checksumOf.apply(file);
            if (checksum != null && !checksum.equals(stem)) {
                index(byChecksum, checksum, file);
            }
        }
    }

    public List<T> withChecksum(String checksum) {
        return byChecksum.getOrDefault(checksum, List.of());
    }

    /** Those with this whole path, or failing that, those whose path ends in it. Case is ignored. */
    public List<T> named(String name) {
        String wanted = folded(name);
        List<T> ending = byName.getOrDefault(lastPart(name), List.of()).stream()
                .filter(file -> folded(pathOf.apply(file)).endsWith(wanted))
                .toList();
        List<T> whole = ending.stream()
                .filter(file -> folded(pathOf.apply(file)).equals(wanted))
                .toList();
        return whole.isEmpty() ? ending : whole;
    }

    private void index(Map<String, List<T>> index, String key, T file) {
        index.computeIfAbsent(key, absent -> new ArrayList<>()).add(file);
    }

    private static String folded(String path) {
        return "/" + path.replace('\\', '/').toLowerCase(Locale.ROOT);
    }

    private static String lastPart(String path) {
        String folded = folded(path);
        return folded.substring(folded.lastIndexOf('/') + 1);
    }
}

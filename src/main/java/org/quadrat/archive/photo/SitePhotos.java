package org.quadrat.archive.photo;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

/**
 * A site's photos, the earliest first.
 *
 * @param repeated for each view or plant that several visits photographed, those photos
 */
public record SitePhotos(List<List<Photo>> repeated, List<Photo> others) {
    static SitePhotos of(List<Photo> photos) {
        Map<String, List<Photo>> bySubject = new LinkedHashMap<>();
        for (Photo photo : photos) {
            String subject = Objects.toString(photo.taxonCode(), "") + "\n" + photo.view();
            if (!subject.isBlank()) {
                bySubject
                        .computeIfAbsent(subject.toLowerCase(Locale.ROOT), first -> new ArrayList<>())
                        .add(photo);
            }
        }
        List<List<Photo>> repeated = bySubject.values().stream()
                .filter(series -> series.stream().map(Photo::visit).distinct().count() > 1)
                .toList();
        List<Photo> others = new ArrayList<>(photos);
        repeated.forEach(others::removeAll);
        return new SitePhotos(repeated, others);
    }
}

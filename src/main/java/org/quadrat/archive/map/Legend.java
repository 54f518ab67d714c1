package org.quadrat.archive.map;

import java.util.List;

/**
 * The classes by which sites are coloured.
 *
 * @param ordered whether the classes run from least to most
 * @param missing the label for sites that have no value, which form one more class after the others
 */
public record Legend(String title, boolean ordered, List<String> labels, String missing) {
    static final Legend NONE = new Legend("", false, List.of(), "");
}

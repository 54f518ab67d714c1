package org.quadrat.demo.generator;

/** A taxon's form, which gives its habit in the checklist and its structural group. */
enum GrowthForm {
    NEEDLELEAF_TREE("coniferous tree", "needleleaf tree"),
    BROADLEAF_TREE("deciduous tree", "broadleaf tree"),
    TALL_SHRUB("shrub", "tall shrub"),
    LOW_SHRUB("shrub", "low shrub"),
    DWARF_SHRUB("dwarf shrub", "dwarf shrub"),
    FORB("forb", "forbs"),
    GRASS("graminoid", "grasses"),
    SEDGE("graminoid", "sedges and rushes"),
    SPORE_BEARING("spore-bearing", "spore-bearing plant"),
    PEAT_MOSS("moss", "Sphagnum mosses"),
    FEATHERMOSS("moss", "feathermosses"),
    OTHER_MOSS("moss", "other bryophytes"),
    LIVERWORT("liverwort", "other bryophytes"),
    LIGHT_LICHEN("lichen", "light macrolichens"),
    OTHER_LICHEN("lichen", "other lichens");

    final String habit;
    final String group;

    GrowthForm(String habit, String group) {
        this.habit = habit;
        this.group = group;
    }

    boolean isTree() {
        return this == NEEDLELEAF_TREE || this == BROADLEAF_TREE;
    }

    boolean isUprightShrub() {
        return this == TALL_SHRUB || this == LOW_SHRUB;
    }
}

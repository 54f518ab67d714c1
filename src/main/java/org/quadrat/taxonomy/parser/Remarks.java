package org.quadrat.taxonomy.parser;

import java.util.Set;

/**
 * What crews write beside a name to describe the plant. Any unknown word is a remark too. These are the ones that must
 * not be taken for a misspelt epithet or for an author, so none of them is Latin.
 */
final class Remarks {
    private static final Set<String> WORDS = Set.of("""
            dead live living alive dying standing fallen snag stump burnt burned browsed grazed dry dried wet
            seedling seedlings sdl sdlg sapling saplings juvenile juv young old immature adult sprout sprouts
            vegetative veg ster fl fr flower flowers flowering fruit fruiting leaf leaves male female
            tall short low small little big large tiny dwarf long thin thick broad narrow wide upright creeping
            hairy fuzzy smooth woolly shiny annual perennial
            red green brown black white grey gray yellow orange pink purple blue gold golden dark light pale
            voucher collected specimen photo check outside planted cultivated""".split("\\s+"));

    private Remarks() {}

    static boolean has(String foldedWord) {
        return WORDS.contains(foldedWord);
    }
}

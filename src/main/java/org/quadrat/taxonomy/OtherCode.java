package org.quadrat.taxonomy;

import org.jspecify.annotations.Nullable;

/**
 * What another system, such as USDA PLANTS, means by a code.
 *
 * @param writtenName as that system gives it
 * @param taxonCode of that name in the checklist. Null if it is not listed
 * @param certain whether the written name would be accepted as the listed one without a reviewer
 */
public record OtherCode(
        String codeSystem,
        String code,
        String writtenName,
        @Nullable String taxonCode,
        boolean certain) {}

/** The checklist, held in memory, and the rule by which a written name is accepted without a reviewer. */
package org.quadrat.taxonomy;

/** What the importers of other systems' formats share: the questions, and the writing of the archive's own tables. */
package org.quadrat.exchange.intake;

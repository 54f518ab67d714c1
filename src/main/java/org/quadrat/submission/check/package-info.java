/** The one validator: it interprets a draft's cells and holds its rows to the archive's rules. */
package org.quadrat.submission.check;

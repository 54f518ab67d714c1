/** A dataset on its way in: verbatim cells that remember their file and row. */
package org.quadrat.submission.draft;

/** Proposes how a crew's sheets are read, from their headings and the values in their first rows. */
package org.quadrat.submission.proposal;

/** Makes the archive's tables from a crew's sheets: joins them by plot, recodes values, and works out cover. */
package org.quadrat.submission.joining;

/** Numbers, dates, degrees and flags as people write them in cells. */
package org.quadrat.tabular.value;

/** Files to a draft: which table each sheet holds, which field each column is, and how the values are written. */
package org.quadrat.submission.reading;

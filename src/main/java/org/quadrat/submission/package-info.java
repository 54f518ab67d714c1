/** Submissions, from the first cell to publication. Each stage has a sub-package. */
package org.quadrat.submission;

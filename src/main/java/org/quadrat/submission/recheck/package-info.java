/** Finds stored data that a reader which has since been mended may have read wrongly. It changes nothing. */
package org.quadrat.submission.recheck;

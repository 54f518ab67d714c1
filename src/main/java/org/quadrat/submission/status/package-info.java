/** Where a stored draft stands: its latest check, kept so that pages need not run the validator. */
package org.quadrat.submission.status;

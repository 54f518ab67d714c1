/** Submissions and their drafts, as they are kept between requests. */
package org.quadrat.submission.store;

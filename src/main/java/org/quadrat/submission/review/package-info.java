/** Sending a submission, and what reviewers and admins decide. */
package org.quadrat.submission.review;

/** The original names of a submission, and the reviewers' decisions about them. */
package org.quadrat.adjudication.draft;

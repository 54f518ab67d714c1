/** What the reviewer's screen shows of a submission's names, and the history that its decisions leave. */
package org.quadrat.submission.adjudication;

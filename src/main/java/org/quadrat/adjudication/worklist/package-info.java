/** What the reviewer's screen shows of a submission's names. */
package org.quadrat.adjudication.worklist;

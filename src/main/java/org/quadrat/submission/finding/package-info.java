/** What can be wrong with a dataset, and where. */
package org.quadrat.submission.finding;

/** Original files: kept as they came, and read into a draft's sheets. */
package org.quadrat.submission.upload;

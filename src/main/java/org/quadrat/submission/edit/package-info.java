/** Changes to a stored draft's cells. Each is recorded, and can be undone. */
package org.quadrat.submission.edit;

/** What the formats share: sheets of rows, and the limits of an upload. Knows nothing of vegetation. */
package org.quadrat.tabular;

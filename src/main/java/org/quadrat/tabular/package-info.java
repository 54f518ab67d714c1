/** Bytes to cells and back. Knows file formats and how people write values; knows nothing of vegetation. */
package org.quadrat.tabular;

/** Reads text with a separator between its cells, in any common encoding. */
package org.quadrat.tabular.delimited;

/** Opens a file, zip or folder as sheets, choosing the reader for each file. */
package org.quadrat.tabular.input;

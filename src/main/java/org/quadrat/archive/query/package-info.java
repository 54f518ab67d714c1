/** The tables as the portal shows them, and the reading of their rows by page or as a stream. */
package org.quadrat.archive.query;

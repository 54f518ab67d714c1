/** One set of query parameters, parsed once, that narrows the map, the tables, the exports and the analyses alike. */
package org.quadrat.archive.selection;

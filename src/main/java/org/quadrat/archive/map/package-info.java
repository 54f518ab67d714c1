/** The sites of a selection as a map needs them: projected, classed by colour and gathered into marks. */
package org.quadrat.archive.map;

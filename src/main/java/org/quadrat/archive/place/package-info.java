/** Points on the Earth, and the part of it that the archive covers. */
package org.quadrat.archive.place;

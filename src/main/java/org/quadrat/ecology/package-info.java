/** Statistics on visit-by-taxon matrices. Plain Java: no framework and no database. */
package org.quadrat.ecology;

/** The checklist as visitors browse it, with what the plots say of each taxon. */
package org.quadrat.archive.taxon;

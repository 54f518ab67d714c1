/** The rules on vegetation cover that pages, matrices and exports share. */
package org.quadrat.archive.cover;

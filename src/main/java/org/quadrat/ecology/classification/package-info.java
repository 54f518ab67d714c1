/** Groups of visits, the taxa that mark them, and the tables that show both. */
package org.quadrat.ecology.classification;

/** How many taxa there are, how evenly they share the cover, and how many remain unseen. */
package org.quadrat.ecology.diversity;

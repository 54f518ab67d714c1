/** Transformations of a matrix, and how far apart its visits are in composition and on the ground. */
package org.quadrat.ecology.distance;

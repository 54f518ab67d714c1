/** Permutation tests on dissimilarities. */
package org.quadrat.ecology.significance;

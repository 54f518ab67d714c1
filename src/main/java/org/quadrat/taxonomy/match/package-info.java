/** Ranked suggestions for names that do not match the checklist exactly, each with its reason. */
package org.quadrat.taxonomy.match;

/** The names of published records: what they tell the matcher, how they are changed, and their history. */
package org.quadrat.archive.names;

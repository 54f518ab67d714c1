/** What projects hold, and the archive as a whole. */
package org.quadrat.archive.project;

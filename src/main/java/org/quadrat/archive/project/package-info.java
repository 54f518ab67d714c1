/** Published projects: who may see them, what they hold, and the archive as a whole. */
package org.quadrat.archive.project;

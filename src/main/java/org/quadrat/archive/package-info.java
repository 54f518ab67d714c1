/** The published data: projects, sites and visits, and the ways of selecting and reading them. */
package org.quadrat.archive;

/** One search over projects, sites, visits and names, and the list of every record for search engines. */
package org.quadrat.archive.search;

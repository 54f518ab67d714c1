/** The public pages of the archive's records: home, projects, sites, visits, taxa, search and sitemap. */
package org.quadrat.web.records;

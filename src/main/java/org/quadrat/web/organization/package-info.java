/** Organizations' public pages, and the pages on which their managers work. */
package org.quadrat.web.organization;

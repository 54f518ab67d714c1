/** One site, and its visits side by side. */
package org.quadrat.archive.site;

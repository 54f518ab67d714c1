/** The download page and its files. */
package org.quadrat.web.export;

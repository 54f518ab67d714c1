/** Serves the pictures of photos. */
package org.quadrat.web.photo;

/** The pages that set a project's visibility, a site's generalisation and the sensitive taxa. */
package org.quadrat.web.privacy;

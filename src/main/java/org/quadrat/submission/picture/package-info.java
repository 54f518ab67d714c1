/** The pictures that a stored draft has been sent. */
package org.quadrat.submission.picture;

/** Image files: reading them safely, making copies without metadata, and keeping their bytes. */
package org.quadrat.picture;

/** Every record and table as JSON, under the selection and the viewer's sight. */
package org.quadrat.api.read;

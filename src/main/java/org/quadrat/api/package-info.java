/** The JSON API, under {@code /api/v1}. */
package org.quadrat.api;

/** Limits on how often, and how many at once, costly calls are answered. */
package org.quadrat.http.limit;

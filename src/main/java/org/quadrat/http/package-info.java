/** What pages and the API share of HTTP. */
package org.quadrat.http;

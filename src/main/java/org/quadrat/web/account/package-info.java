/** A person's own page: their roles, and their requests to contribute. */
package org.quadrat.web.account;

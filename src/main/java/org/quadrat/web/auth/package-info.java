/** Signing in and out, and the checks that every request passes. */
package org.quadrat.web.auth;

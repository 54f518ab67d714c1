/** Signing in and out. */
package org.quadrat.web.signin;

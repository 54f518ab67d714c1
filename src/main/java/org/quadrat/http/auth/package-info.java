/** The checks that every request passes: who is asking, and whether a form is their own. */
package org.quadrat.http.auth;

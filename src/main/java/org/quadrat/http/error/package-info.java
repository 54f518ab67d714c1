/** Turns every failure into an answer that says what happened. */
package org.quadrat.http.error;

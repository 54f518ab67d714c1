/** The matcher's suggestions, weighed with what the published records say. */
package org.quadrat.adjudication.suggestion;

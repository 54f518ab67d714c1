/** The names of published records: changing them, and their history. */
package org.quadrat.adjudication.published;

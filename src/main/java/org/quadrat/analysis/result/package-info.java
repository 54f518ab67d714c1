/** What an analysis yields, in a form that a page, a CSV file and a JSON document can all be written from. */
package org.quadrat.analysis.result;

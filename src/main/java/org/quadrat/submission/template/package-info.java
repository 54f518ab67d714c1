/** Blank files to fill in, made from the catalog. */
package org.quadrat.submission.template;

/** Finds the visit of each picture in a draft, and makes photos of those that the contributor confirms. */
package org.quadrat.submission.photo;

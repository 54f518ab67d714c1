/** Reviewers' changes to the controlled lists and cover scales. */
package org.quadrat.archive.vocabulary;

/** A recipe: how each of a crew's sheets is read, and the answers to what the files cannot say. */
package org.quadrat.submission.recipe;

/** Everything recorded on one visit, and the visits related to it. */
package org.quadrat.archive.visit;

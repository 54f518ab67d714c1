/** The selected data in the shapes that several formats share. */
package org.quadrat.exchange.extract;

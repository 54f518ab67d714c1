/** The formats that are made from the community matrix. */
package org.quadrat.exchange.matrix;

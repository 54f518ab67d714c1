/** The flat exchange file of the Botanical Information and Ecology Network. */
package org.quadrat.exchange.vegcore;

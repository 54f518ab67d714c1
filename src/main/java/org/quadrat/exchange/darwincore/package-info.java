/** Darwin Core archives of sampling events, out and in. */
package org.quadrat.exchange.darwincore;

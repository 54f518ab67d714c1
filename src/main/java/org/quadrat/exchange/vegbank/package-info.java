/** VegBank's loader tables, out and in. */
package org.quadrat.exchange.vegbank;

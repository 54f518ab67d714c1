/** Invented data and accounts, for trying the portal out. */
package org.quadrat.demo;

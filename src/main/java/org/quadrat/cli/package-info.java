/** The command line. */
package org.quadrat.cli;

/** The reasons for which a request is turned down, whether it came by page, API or command. */
package org.quadrat.refusal;

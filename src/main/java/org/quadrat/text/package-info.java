/** Text made fit for another place: an address, a program that knows only ASCII, or a fingerprint. */
package org.quadrat.text;

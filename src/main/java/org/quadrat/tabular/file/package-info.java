/** Files as bytes: what kind each is, and unpacking within the limits of an upload. */
package org.quadrat.tabular.file;

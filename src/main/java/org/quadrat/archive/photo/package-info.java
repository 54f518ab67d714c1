/** Published photos, as pages show them and downloads carry them. */
package org.quadrat.archive.photo;

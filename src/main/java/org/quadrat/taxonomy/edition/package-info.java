/** Changes to the checklist. A file and a reviewer's edit pass the same rules and are written in the same way. */
package org.quadrat.taxonomy.edition;

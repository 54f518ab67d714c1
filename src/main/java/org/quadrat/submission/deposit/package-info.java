/** Loads AKVEG's public deposit, which holds a checklist, definitions and many projects in one set of files. */
package org.quadrat.submission.deposit;

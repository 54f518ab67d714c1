/** Giving the names that crews wrote their checklist names, before publication and after it. */
package org.quadrat.adjudication;

/** The one publisher, and the revisions that it leaves. */
package org.quadrat.submission.publish;

/** The state of the published data as a viewer sees it, and the reads and caches that depend on it. */
package org.quadrat.archive.version;

/** What owners and reviewers choose to show: a project's visibility, and how exactly its sites are placed. */
package org.quadrat.archive.privacy;

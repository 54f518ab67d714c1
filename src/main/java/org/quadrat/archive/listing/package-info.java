/** What the lists and charts of record pages share: paging, limits and counts. */
package org.quadrat.archive.listing;

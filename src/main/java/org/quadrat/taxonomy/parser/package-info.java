/** Names as people write them, taken apart without reference to any checklist. */
package org.quadrat.taxonomy.parser;

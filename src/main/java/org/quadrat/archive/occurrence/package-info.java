/**
 * Which taxa live in which visits, held in memory. Similar visits, companions and frequencies each need a pass over
 * every occurrence, which is too slow to ask of the database for each page.
 */
package org.quadrat.archive.occurrence;

/** The tables, fields, vocabularies and cover scales, each declared once. */
package org.quadrat.catalog;

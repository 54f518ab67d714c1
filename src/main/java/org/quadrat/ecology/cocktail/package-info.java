/** The Cocktail method: vegetation units defined by formulas over species groups and dominant species. */
package org.quadrat.ecology.cocktail;

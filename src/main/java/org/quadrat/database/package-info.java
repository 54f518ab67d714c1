/** SQL in transactions. */
package org.quadrat.database;

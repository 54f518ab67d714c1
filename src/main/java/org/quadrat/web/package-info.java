/** Pages. Each feature has a sub-package here and a folder of the same name among the templates. */
package org.quadrat.web;

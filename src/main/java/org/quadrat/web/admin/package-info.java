/** The admins' pages for people, organizations and the audit trail. */
package org.quadrat.web.admin;

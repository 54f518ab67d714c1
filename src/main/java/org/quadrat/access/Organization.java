package org.quadrat.access;

/** A row of AKVEG's organization table. One that has members is a tenant. */
public record Organization(int id, String name, String slug) {}

package org.quadrat.exchange;

/**
 * The archive as the world knows it.
 *
 * @param address without a closing slash
 */
public record Portal(String name, String address) {}

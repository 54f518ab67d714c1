package org.quadrat.tabular.value;

/** Which comes first in a date such as {@code 03/04/2019}. */
public enum DateOrder {
    MONTH_FIRST,
    DAY_FIRST
}

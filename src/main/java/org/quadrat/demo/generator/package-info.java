/** Makes the invented demo datasets from the descriptions under {@code demo/} on the class path. */
@org.jspecify.annotations.NullMarked
package org.quadrat.demo.generator;

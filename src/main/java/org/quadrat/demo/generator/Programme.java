package org.quadrat.demo.generator;

import java.util.List;

/** The projects that the demo publishes, and the one that waits for a reviewer. */
record Programme(List<ProjectPlan> published, ProjectPlan pending) {}

package org.quadrat.submission.review;

import java.util.List;
import org.quadrat.archive.privacy.FreeText;
import org.quadrat.submission.publish.Publication;

/**
 * What publishing a submission would do.
 *
 * @param freeText that of the generalised sites which its projects would have
 */
public record DryRun(Publication publication, List<FreeText> freeText) {}

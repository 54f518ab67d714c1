package org.quadrat.submission.recheck;

import java.util.List;

/** One kind of mistake that an earlier release could make. Each bean of this type is asked about every dataset. */
interface PastFault {
    List<Suspicion> in(KeptDataset dataset);
}

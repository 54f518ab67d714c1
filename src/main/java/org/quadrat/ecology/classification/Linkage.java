package org.quadrat.ecology.classification;

import org.quadrat.ecology.Computation;
import org.quadrat.ecology.SizeLimit;
import org.quadrat.ecology.distance.DistanceMatrix;

/** How far a cluster is from another. */
public enum Linkage {
    AVERAGE,
    COMPLETE,
    SINGLE,
    /** Ward's criterion on squared dissimilarities, which R calls ward.D2. */
    WARD;

    public Dendrogram cluster(DistanceMatrix distances, Computation computation) {
        SizeLimit.CLUSTERING.check(distances.size());
        return new Agglomeration(distances, this).run(computation);
    }
}

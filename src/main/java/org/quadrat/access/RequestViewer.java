package org.quadrat.access;

import jakarta.enterprise.context.RequestScoped;

/** The viewer of the HTTP request in hand. The public, until the request has been identified. */
@RequestScoped
public class RequestViewer {
    private Viewer viewer = Viewer.PUBLIC;

    Viewer get() {
        return viewer;
    }

    public void set(Viewer viewer) {
        this.viewer = viewer;
    }
}

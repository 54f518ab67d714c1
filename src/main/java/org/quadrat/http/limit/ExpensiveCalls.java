package org.quadrat.http.limit;

import io.netty.util.NetUtil;
import io.vertx.core.http.HttpServerRequest;
import jakarta.ws.rs.Priorities;
import jakarta.ws.rs.container.ResourceInfo;
import java.util.HexFormat;
import org.jboss.resteasy.reactive.server.ServerRequestFilter;
import org.jboss.resteasy.reactive.server.spi.ResteasyReactiveContainerRequestContext;
import org.quadrat.access.CurrentViewer;
import org.quadrat.access.Viewer;

/** Sends each call of an {@link Expensive} endpoint through the gate for its kind of work. */
class ExpensiveCalls {
    /** One subscriber holds all the IPv6 addresses that share these leading bytes. IPv4 addresses are shorter. */
    private static final int NETWORK_BYTES = 8;

    private final CurrentViewer current;
    private final CallLimiter downloads;
    private final CallLimiter computations;
    private final CallLimiter lookups;

    ExpensiveCalls(CurrentViewer current, CallLimits limits) {
        this.current = current;
        downloads = new CallLimiter("downloads", limits.download());
        computations = new CallLimiter("computations", limits.computation());
        lookups = new CallLimiter("searches", limits.lookup());
    }

    @ServerRequestFilter(priority = Priorities.USER)
    void admit(ResteasyReactiveContainerRequestContext filter, ResourceInfo endpoint, HttpServerRequest request) {
        Expensive own = endpoint.getResourceMethod().getAnnotation(Expensive.class);
        Expensive mark = own != null ? own : endpoint.getResourceClass().getAnnotation(Expensive.class);
        if (mark == null) {
            return;
        }
        CallLimiter gate = switch (mark.value()) {
            case DOWNLOAD -> downloads;
            case COMPUTATION -> computations;
            case LOOKUP -> lookups;
        };
        Viewer viewer = current.get();
        String client = viewer.isSignedIn()
                ? "account " + viewer.accountId()
                : network(request.remoteAddress().host());
        gate.enter(client);
        // Not when the connection closes: the work may go on after its client has left.
        filter.getServerRequestContext().registerCompletionCallback(failure -> gate.leave(client));
    }

    static String network(String address) {
        byte[] bytes = NetUtil.createByteArrayFromIpAddressString(address);
        return bytes == null || bytes.length < NETWORK_BYTES || address.contains(".")
                ? address
                : HexFormat.of().formatHex(bytes, 0, NETWORK_BYTES);
    }
}

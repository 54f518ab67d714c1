package org.quadrat.access.routes;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.resteasy.reactive.server.runtime.ResteasyReactiveRecorder;
import io.quarkus.test.junit.QuarkusTest;
import io.vertx.ext.web.Route;
import io.vertx.ext.web.Router;
import jakarta.inject.Inject;
import java.net.URI;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jboss.resteasy.reactive.server.mapping.RuntimeResource;
import org.jboss.resteasy.reactive.server.util.RuntimeResourceVisitor;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.quadrat.testing.Session;
import org.quadrat.testing.Tags;

@QuarkusTest
class RouteAccessTest {
    @Inject
    Router router;

    @Test
    @Tag(Tags.QUICK)
    void theTableHasEveryRouteOfTheRunningApplicationAndNoOther() {
        Set<String> listed = RouteTable.examples().stream().map(Example::route).collect(Collectors.toSet());
        assertThat(runningRoutes().stream().filter(route -> !listed.contains(route)))
                .as("routes with no row in src/test/resources/access")
                .isEmpty();
        assertThat(listed.stream().filter(Predicate.not(runningRoutes()::contains)))
                .as("rows for routes that do not exist")
                .isEmpty();
    }

    @Test
    void eachExampleIsARequestForItsRoute() {
        assertThat(RouteTable.examples())
                .allSatisfy(example -> assertThat(example.method() + " "
                                + URI.create(example.address()).getRawPath())
                        .matches(Pattern.quote(example.route()).replace("{}", "\\E.+\\Q") + "/?"));
    }

    @Test
    void eachRouteAdmitsThoseWhomTheTableNamesAndNobodyElse() {
        assertThat(Sweep.trials())
                .filteredOn(
                        trial -> trial.refused() == trial.example().allowed().contains(trial.account()))
                .isEmpty();
    }

    @Test
    void noRouteFailsForAnybody() {
        assertThat(Sweep.trials())
                .filteredOn(trial ->
                        trial.status() >= 500 || Set.of(405, 406, 415, 429).contains(trial.status()))
                .isEmpty();
    }

    @Test
    void everyPageForbidsInlineScript() {
        assertThat(Sweep.trials())
                .filteredOn(Sweep.Trial::isPage)
                .isNotEmpty()
                .filteredOn(trial -> !trial.policy().startsWith("default-src 'self';")
                        || trial.policy().contains("unsafe"))
                .isEmpty();
    }

    @Test
    void everyChangeThatACookieAuthenticatesNeedsThatPersonsToken() {
        Session admin = Session.of("admin");
        String anothers = Session.of("visitor").csrfToken();
        assertThat(RouteTable.examples())
                .filteredOn(example -> !example.isRead())
                .isNotEmpty()
                .allSatisfy(example -> {
                    assertThat(example.sendAs(admin.request()).asString())
                            .contains("This form did not come from a page");
                    example.sendAs(admin.request().header("X-CSRF-Token", anothers))
                            .then()
                            .statusCode(403);
                });
    }

    /** Those of the application's endpoints, and those that extensions mount beside them. */
    private Set<String> runningRoutes() {
        Set<String> routes = new TreeSet<>();
        RuntimeResourceVisitor.visitRuntimeResources(
                "", ResteasyReactiveRecorder.getCurrentDeployment().getClassMappers(), new RuntimeResourceVisitor() {
                    @Override
                    public void visitRuntimeResource(String method, String path, RuntimeResource endpoint) {
                        if (!"HEAD".equals(method) && !"OPTIONS".equals(method)) {
                            routes.add(RouteTable.shapeOf(method + " /" + path));
                        }
                    }
                });
        router.getRoutes().stream()
                .filter(route -> route.getPath() != null && !route.getPath().equals("/"))
                .map(RouteAccessTest::mounted)
                .forEach(routes::add);
        return routes;
    }

    private static String mounted(Route route) {
        return RouteTable.shapeOf("GET " + route.getPath() + (route.isExactPath() ? "" : "/{}"));
    }
}

package org.quadrat.api.description;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.tngtech.archunit.core.domain.JavaMethod;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import io.quarkus.test.common.http.TestHTTPResource;
import io.quarkus.test.junit.QuarkusTest;
import jakarta.ws.rs.GET;
import jakarta.ws.rs.POST;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.lang3.StringUtils;
import org.jboss.resteasy.reactive.RestQuery;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.quadrat.testing.Download;
import org.quadrat.testing.TestArchive;

@QuarkusTest
class ApiDescriptionTest {
    private static final Pattern EXAMPLE = Pattern.compile("```(sh|r|python)\n(.*?)```", Pattern.DOTALL);
    private static final Map<String, List<String>> RUNNERS =
            Map.of("sh", List.of("bash", "-e"), "r", List.of("Rscript"), "python", List.of("python3"));

    @TestHTTPResource("/")
    URI portal;

    @Test
    void describesEveryCallWithItsParametersAndNothingElse() throws IOException {
        JsonNode paths = read("/q/openapi?format=json").path("paths");
        List<JavaMethod> calls = new ClassFileImporter()
                .importPackages("org.quadrat.api").stream()
                        .flatMap(type -> type.getMethods().stream())
                        .filter(method -> (method.isAnnotatedWith(GET.class) || method.isAnnotatedWith(POST.class))
                                && pathOf(method).startsWith("/api/v1"))
                        .toList();

        assertThat(paths.fieldNames()).toIterable().allMatch(path -> path.startsWith("/api/v1"));
        assertThat(calls).hasSizeGreaterThan(8).allSatisfy(call -> {
            JsonNode operation = paths.path(pathOf(call)).path(call.isAnnotatedWith(GET.class) ? "get" : "post");
            assertThat(operation.has("responses"))
                    .as("%s in api/openapi.yaml", pathOf(call))
                    .isTrue();
            Stream.of(call.reflect().getParameters())
                    .filter(parameter -> parameter.isAnnotationPresent(RestQuery.class))
                    .map(parameter -> StringUtils.defaultIfEmpty(
                            parameter.getAnnotation(RestQuery.class).value(), parameter.getName()))
                    .forEach(name -> assertThat(operation.path("parameters").toString())
                            .as(pathOf(call))
                            .contains(name + "\""));
        });
    }

    @Test
    void everyReferenceResolves() throws IOException {
        JsonNode description = read("/q/openapi?format=json");

        assertThat(description.findValuesAsText("$ref"))
                .isNotEmpty()
                .allMatch(link -> !description.at(link.substring(1)).isMissingNode());
    }

    @ParameterizedTest
    @CsvSource({
        "visits/KISKA-1_20210805,VisitRecord",
        "sites/KISKA-1,SiteRecord",
        "projects/all_tables,ProjectRecord",
        "taxa/salpul,TaxonRecord",
        "organizations/example-institute,OrganizationRecord",
        "taxa,Page",
        "selection,Size"
    })
    void anAnswerHasThePropertiesOfItsSchema(String address, String schema) throws IOException {
        TestArchive.withSampleProjects();
        Map<String, ApiReference.Shape> shapes = new ApiReference()
                .shapes().stream().collect(Collectors.toMap(ApiReference.Shape::name, shape -> shape));

        assertThat(read("/api/v1/" + address).fieldNames())
                .toIterable()
                .containsExactlyInAnyOrderElementsOf(
                        Stream.concat(shapes.get(schema).bases().stream(), Stream.of(schema))
                                .flatMap(name -> shapes.get(name).properties().stream())
                                .map(ApiReference.Line::name)
                                .toList());
    }

    @Test
    void theExamplesOfTheDocsRun(@TempDir Path folder) throws IOException {
        TestArchive.withSampleProjects();
        List<MatchResult> examples = EXAMPLE.matcher(Files.readString(Path.of("docs/api.md")))
                .results()
                .toList();

        assertThat(examples).extracting(example -> example.group(1)).contains("sh", "r", "python");
        for (var example : examples) {
            Path script = Files.writeString(
                    folder.resolve("example"), example.group(2).replace("http://localhost:8080/", portal.toString()));
            String[] command = Stream.concat(RUNNERS.get(example.group(1)).stream(), Stream.of(script.toString()))
                    .toArray(String[]::new);
            assertThat(Download.run(folder, command)).as(example.group(2)).contains("Salix pulchra");
        }
    }

    private static String pathOf(JavaMethod method) {
        return Stream.of(
                        method.getOwner().tryGetAnnotationOfType(jakarta.ws.rs.Path.class),
                        method.tryGetAnnotationOfType(jakarta.ws.rs.Path.class))
                .flatMap(Optional::stream)
                .map(path -> "/" + StringUtils.strip(path.value(), "/"))
                .collect(joining())
                .replaceAll("\\{type:(\\w+)[^}]*}", "$1");
    }

    private static JsonNode read(String address) throws IOException {
        return new ObjectMapper().readTree(Download.of(address).bytes());
    }
}

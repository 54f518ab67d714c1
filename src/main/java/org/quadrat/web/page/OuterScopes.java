package org.quadrat.web.page;

import io.quarkus.qute.CompletedStage;
import io.quarkus.qute.EngineConfiguration;
import io.quarkus.qute.EvalContext;
import io.quarkus.qute.Mapper;
import io.quarkus.qute.ResolutionContext;
import io.quarkus.qute.Results;
import io.quarkus.qute.ValueResolver;
import java.util.concurrent.CompletionStage;
import org.jspecify.annotations.Nullable;

/**
 * Finds a template's variable in the scopes around a loop or a let. Qute would find it too, but in each scope that
 * lacks it only after asking every one of its hundreds of resolvers, which is dear in a long table.
 */
@EngineConfiguration
public class OuterScopes implements ValueResolver {

    /** Just above Qute's own resolver of a single scope. */
    private static final int PRIORITY = 16;

    @Override
    public int getPriority() {
        return PRIORITY;
    }

    @Override
    @SuppressWarnings("ReferenceEquality") // The scope itself, and not a value that equals it.
    public boolean appliesTo(EvalContext name) {
        return name.getBase() instanceof Mapper
                && name.getParams().isEmpty()
                && name.getBase() == name.resolutionContext().getData();
    }

    @Override
    public CompletionStage<Object> resolve(EvalContext name) {
        return lookUp(name, name.resolutionContext());
    }

    private static CompletionStage<Object> lookUp(EvalContext name, @Nullable ResolutionContext scope) {
        if (scope == null || !(scope.getData() instanceof Mapper variables)) {
            return Results.notFound(name);
        }
        if (!variables.appliesTo(name.getName())) {
            return lookUp(name, scope.getParent());
        }
        return variables
                .getAsync(name.getName())
                .thenCompose(value ->
                        Results.isNotFound(value) ? lookUp(name, scope.getParent()) : CompletedStage.of(value));
    }
}

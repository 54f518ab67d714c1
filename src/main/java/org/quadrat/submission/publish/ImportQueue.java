package org.quadrat.submission.publish;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.apache.commons.lang3.exception.ExceptionUtils;
import org.jspecify.annotations.Nullable;
import org.quadrat.access.CurrentViewer;
import org.quadrat.access.Viewer;
import org.quadrat.submission.check.Report;
import org.quadrat.submission.draft.Draft;
import org.quadrat.submission.draft.OpenDraft;

/** Publishes datasets in order, each as if it were alone. While one is written, a second thread reads and checks the next. */
public final class ImportQueue implements AutoCloseable {

    private record Ready(
            OpenDraft dataset, Draft draft, @Nullable CheckedDraft checked) implements AutoCloseable {

        @Override
        public void close() {
            dataset.close();
            if (checked != null) {
                checked.close();
            }
        }
    }

    private final ExecutorService thread = Executors.newSingleThreadExecutor();
    private final OperatorImport importer;
    private final Function<Path, ? extends OpenDraft> reader;
    private final CurrentViewer current;
    private final OperatorImport.Options options;
    private final Deque<Path> waiting;
    private @Nullable CompletableFuture<Ready> coming;

    public ImportQueue(
            OperatorImport importer,
            Function<Path, ? extends OpenDraft> reader,
            CurrentViewer current,
            List<Path> datasets,
            OperatorImport.Options options) {
        this.importer = importer;
        this.reader = reader;
        this.current = current;
        this.options = options;
        this.waiting = new ArrayDeque<>(datasets);
    }

    public Report publishNext() {
        try (Ready ready = coming == null ? open(waiting.remove(), false) : take(coming)) {
            Path next = waiting.poll();
            Viewer viewer = current.get();
            if (next != null) {
                coming = CompletableFuture.supplyAsync(() -> current.callAs(viewer, () -> open(next, true)), thread);
            }
            return Optional.ofNullable(ready.checked())
                    .flatMap(importer::publishIfStillValid)
                    .orElseGet(() -> importer.publish(ready.draft(), options))
                    .report();
        }
    }

    private Ready take(CompletableFuture<Ready> prepared) {
        coming = null;
        try {
            return prepared.join();
        } catch (CompletionException failure) {
            throw ExceptionUtils.asRuntimeException(failure.getCause());
        }
    }

    private Ready open(Path path, boolean check) {
        OpenDraft dataset = reader.apply(path);
        try {
            Draft draft = dataset.draft();
            return new Ready(dataset, draft, check ? importer.checkAhead(draft, options) : null);
        } catch (RuntimeException failure) {
            dataset.close();
            throw failure;
        }
    }

    @Override
    public void close() {
        thread.shutdown();
        if (coming != null) {
            // Its own failure does not matter, since its turn never came.
            coming.thenAccept(Ready::close).exceptionally(failure -> null).join();
        }
    }
}

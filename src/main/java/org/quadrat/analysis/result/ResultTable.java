package org.quadrat.analysis.result;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.quadrat.analysis.figure.Label;

/**
 * A table whose rows are made as they are read, so that a large one is never held whole. A cell is a String, a
 * {@link Label} or a Number, with NaN for one that is not defined.
 *
 * @param name what asks for it in an address
 */
public record ResultTable(
        String name, String title, List<Heading> columns, int size, Supplier<Stream<List<Object>>> source) {

    /** @param decimals how many a page shows, if it holds numbers */
    public record Heading(String name, String label, boolean numeric, int decimals) {}

    public Stream<List<Object>> rows() {
        return source.get();
    }

    public static <T> Builder<T> of(List<T> items) {
        return new Builder<>(items);
    }

    /** A row for each number from 0 up to the size. */
    public static Builder<Integer> indexed(int size) {
        return of(IntStream.range(0, size).boxed().toList());
    }

    public static final class Builder<T> {
        private final List<T> items;
        private final List<Heading> columns = new ArrayList<>();
        private final List<Function<T, ?>> cells = new ArrayList<>();

        private Builder(List<T> items) {
            this.items = items;
        }

        public Builder<T> text(String name, String label, Function<T, ?> cell) {
            return column(new Heading(name, label, false, 0), cell);
        }

        public Builder<T> count(String name, String label, ToIntFunction<T> cell) {
            return column(new Heading(name, label, true, 0), cell::applyAsInt);
        }

        public Builder<T> number(String name, String label, int decimals, ToDoubleFunction<T> cell) {
            return column(new Heading(name, label, true, decimals), cell::applyAsDouble);
        }

        public ResultTable build(String name, String title) {
            return new ResultTable(
                    name,
                    title,
                    List.copyOf(columns),
                    items.size(),
                    () -> items.stream()
                            .map(item -> cells.stream()
                                    .<Object>map(cell -> cell.apply(item))
                                    .toList()));
        }

        private Builder<T> column(Heading heading, Function<T, ?> cell) {
            columns.add(heading);
            cells.add(cell);
            return this;
        }
    }
}

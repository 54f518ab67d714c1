package org.quadrat.submission.check;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.quadrat.catalog.Table;
import org.quadrat.catalog.ValueType;
import org.quadrat.submission.check.ArchiveLookup.Definition;
import org.quadrat.submission.finding.Problem;
import org.quadrat.tabular.value.Booleans;
import org.quadrat.tabular.value.DateOrder;
import org.quadrat.tabular.value.Dates;
import org.quadrat.tabular.value.DecimalMark;
import org.quadrat.tabular.value.Numbers;
import org.quadrat.tabular.value.Parsed;

/** A value must be of one of its project's own fields, whose type says which number or date stands beside it. */
final class OwnValues implements Rule {
    private static final String NUMBER = "value_number";
    private static final String DATE = "value_date";

    private final ParentRows parents;
    private final Map<List<String>, Definition> published;
    private final Map<List<String>, Definition> defined;
    /** The fields whose own rows have errors, which say enough. */
    private final Set<List<String>> unreadable = new HashSet<>();

    /** @param published the fields that an amendment leaves in place, by project code and field */
    OwnValues(ParentRows parents, Map<List<String>, Definition> published) {
        this.parents = parents;
        this.published = published;
        this.defined = new HashMap<>(published);
    }

    @Override
    public void check(CheckedRow row) {
        if (row.table() == Table.PROJECT_FIELD) {
            define(row);
        } else if (row.table().holdsOwnValues()) {
            parents.projectOf(row).ifPresent(project -> checkValue(row, project));
        }
    }

    private void define(CheckedRow row) {
        List<String> key = List.of(row.written("project_code"), row.written("field"));
        String belongsTo = row.text("belongs_to");
        String type = row.text("value_type");
        if (belongsTo == null || type == null) {
            unreadable.add(key);
            return;
        }
        Definition before = published.get(key);
        boolean givesPosition =
                Objects.requireNonNullElse(row.flag("gives_position"), before != null && before.givesPosition());
        row.set("gives_position", givesPosition);
        Definition now = new Definition(belongsTo, ValueType.of(type), row.text("unit"), givesPosition);
        defined.put(key, now);
        if (before != null) {
            compare(row, before, now);
        }
    }

    private static void compare(CheckedRow row, Definition before, Definition now) {
        if (!before.belongsTo().equals(now.belongsTo())) {
            row.report(
                    Problem.CODE_TAKEN,
                    "field",
                    "The project has a " + before.belongsTo()
                            + " field with this code. Choose another code, or replace the whole project.");
        } else if (before.type() != now.type() || !Objects.equals(before.unit(), now.unit())) {
            row.report(
                    Problem.FIELD_REDEFINED,
                    "field",
                    "This field is published as %s%s, and its published values are not read again. If it means something else, give it another code."
                            .formatted(before.type().written(), before.unit() == null ? "" : " in " + before.unit()));
        }
    }

    private void checkValue(CheckedRow row, String project) {
        String code = row.text("field");
        if (code == null || unreadable.contains(List.of(project, code))) {
            return;
        }
        Definition field = defined.get(List.of(project, code));
        String kind = switch (row.table()) {
            case SITE_VALUE -> "site";
            case VISIT_VALUE -> "visit";
            default -> "record";
        };
        String value = row.text("value");
        if (field == null || !field.belongsTo().equals(kind)) {
            row.report(
                    Problem.UNKNOWN_FIELD,
                    "field",
                    "%s has no own field with this code that belongs to a %s. Add it to the own fields, or correct the code."
                            .formatted(project, kind));
        } else if (value != null) {
            // NA and -999 are kept as written, and stand for no number or date.
            boolean missing = MissingValues.isMissing(row.table().field(DATE), value);
            row.set(NUMBER, missing ? null : numberOf(row, field.type(), value));
            row.set(
                    DATE,
                    missing || field.type() != ValueType.DATE
                            ? null
                            : read(
                                    row,
                                    row.date(DATE),
                                    DateOrder.values(),
                                    row.sheet().conventions().dateOrder(),
                                    order -> Dates.parse(value, order)));
        }
    }

    private static @Nullable BigDecimal numberOf(CheckedRow row, ValueType type, String value) {
        if (type == ValueType.YES_OR_NO) {
            Boolean yes = valueOrWarn(row, Booleans.parse(value));
            return yes == null ? null : yes ? BigDecimal.ONE : BigDecimal.ZERO;
        }
        if (type != ValueType.NUMBER) {
            return null;
        }
        BigDecimal number = read(
                row,
                row.number(NUMBER),
                DecimalMark.values(),
                row.sheet().conventions().decimalMark(),
                mark -> Numbers.parse(value, mark));
        int decimals = row.table().field(NUMBER).decimals();
        return number == null || number.scale() <= decimals ? number : number.setScale(decimals, RoundingMode.HALF_UP);
    }

    /** A download says how 1,250 or 3/4/2019 was meant. That is believed as long as it is one of the value's readings. */
    private static <T extends Comparable<? super T>, C> @Nullable T read(
            CheckedRow row,
            @Nullable T given,
            C[] conventions,
            @Nullable C ofSheet,
            Function<@Nullable C, Parsed<T>> parse) {
        for (C convention : conventions) {
            if (given != null
                    && parse.apply(convention) instanceof Parsed.Value<T> reading
                    && reading.value().compareTo(given) == 0) {
                return reading.value();
            }
        }
        return valueOrWarn(row, parse.apply(ofSheet));
    }

    private static <T> @Nullable T valueOrWarn(CheckedRow row, Parsed<T> parsed) {
        if (parsed instanceof Parsed.Value<T> value) {
            return value.value();
        }
        String reason = parsed instanceof Parsed.Ambiguous<T> ambiguous
                ? ambiguous.reason()
                : ((Parsed.Invalid<T>) parsed).reason();
        row.report(Problem.KEPT_AS_TEXT, "value", "This is kept as written, but filters pass over it. " + reason);
        return null;
    }
}

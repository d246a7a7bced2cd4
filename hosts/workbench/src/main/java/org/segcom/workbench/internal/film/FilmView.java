package org.segcom.workbench.internal.film;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.segcom.api.panel.Field;
import org.segcom.api.panel.Fields;
import org.segcom.api.picture.Reading;

/**
 * Part of a {@link Film}.
 *
 * @param id changes whenever the screens are to be read again from the first
 * @param screens the next of those that later traffic cannot change
 * @param pending those that follow if the traffic ends here; empty unless it is complete
 * @param complete false if there is more to ask for at once
 * @param searched the position up to which the traffic has been searched
 * @param end when the last screen ends, if it is complete
 * @param limit the number of screens at which the search stopped, if there are more
 */
public record FilmView(
        String id,
        List<Column> columns,
        List<Row> screens,
        List<Row> pending,
        boolean complete,
        long searched,
        @Nullable Long end,
        @Nullable Integer limit,
        List<String> notes) {

    /** A reading that each screen has. Its kind is {@code text}, {@code field} or {@code icon}. */
    record Column(String name, String kind) {
        static List<Column> of(List<String> names, Fields fields) {
            return names.stream()
                    .map(name -> new Column(
                            name,
                            fields.all().stream()
                                    .filter(field -> field.name().equals(name))
                                    .map(Column::kindOf)
                                    .findFirst()
                                    .orElse("text")))
                    .toList();
        }

        private static String kindOf(Field field) {
            return field instanceof Field.DotIcon || field instanceof Field.ShapeIcon ? "icon" : "field";
        }
    }

    /**
     * A {@link Still}.
     *
     * @param number counts from 1, as the files of {@code segcom screens} do
     * @param values the number of each reading, or null where it is none
     */
    record Row(int number, long position, long time, long began, List<String> readings, List<@Nullable Double> values) {
        static List<Row> of(List<Still> stills, int before) {
            return IntStream.range(0, stills.size())
                    .mapToObj(index -> of(stills.get(index), before + index + 1))
                    .toList();
        }

        private static Row of(Still still, int number) {
            List<@Nullable Double> values = still.readings().stream()
                    .<@Nullable Double>map(Row::valueOf)
                    .toList();
            return new Row(number, still.position(), still.time(), still.began(), still.readings(), values);
        }

        private static @Nullable Double valueOf(String reading) {
            OptionalDouble value = new Reading(reading.strip()).number();
            return value.isPresent() && Double.isFinite(value.getAsDouble()) ? value.getAsDouble() : null;
        }
    }
}

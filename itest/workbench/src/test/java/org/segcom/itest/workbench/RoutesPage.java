package org.segcom.itest.workbench;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonPrimitive;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** The tables of the manual's page on routes, read as a schema. */
final class RoutesPage {
    private static final Pattern ROUTE = Pattern.compile("`((?:GET|PUT|POST|DELETE)[^`?]*)");
    private static final Pattern FIELD = Pattern.compile("`(\\w+)`(\\??)");

    private record Field(String type, boolean optional) {}

    /** The type of each route's answer, or an empty text if that is no JSON. */
    final Map<String, String> answers = new LinkedHashMap<>();

    private final Map<String, Map<String, Field>> objects = new HashMap<>();

    RoutesPage(String text) {
        String heading = "";
        for (String line :
                text.replaceAll("\\[(\\w+)]\\(#\\w+\\)", "$1").lines().toList()) {
            String[] cells = line.split("\\|", -1);
            if (line.startsWith("### ")) {
                heading = line.substring("### ".length());
            } else if (line.startsWith("| `") && heading.isEmpty()) {
                ROUTE.matcher(cells[1]).results().forEach(route -> answers.put(route.group(1), cells[3].strip()));
            } else if (line.startsWith("| `")) {
                for (MatchResult field : FIELD.matcher(cells[1]).results().toList()) {
                    objects.computeIfAbsent(heading, name -> new HashMap<>())
                            .put(
                                    field.group(1),
                                    new Field(cells[2].strip(), !field.group(2).isEmpty()));
                }
            }
        }
    }

    /** Fails unless a value has just the fields and types that the page gives. */
    void check(JsonElement value, String type, String where) {
        if (type.startsWith("list of ")) {
            value.getAsJsonArray().forEach(each -> check(each, type.substring("list of ".length()), where));
        } else if (type.endsWith(" by name")) {
            value.getAsJsonObject().asMap().values().forEach(each -> check(each, type.replace(" by name", ""), where));
        } else if (objects.containsKey(type)) {
            checkFields(value.getAsJsonObject(), type);
        } else {
            assertThat(kindOf(value)).as(where).isIn((Object[]) type.split(" or ", -1));
        }
    }

    private void checkFields(JsonObject value, String type) {
        Map<String, Field> fields = objects.get(type);
        assertThat(value.keySet()).as("the fields of " + type).isSubsetOf(fields.keySet());
        fields.forEach((name, field) -> {
            if (value.has(name)) {
                check(value.get(name), field.type(), type + "." + name);
            } else {
                assertThat(field.optional())
                        .as(type + "." + name + " may be left out")
                        .isTrue();
            }
        });
    }

    private static String kindOf(JsonElement value) {
        if (value instanceof JsonPrimitive plain) {
            return plain.isNumber() ? "number" : plain.isBoolean() ? "boolean" : "text";
        }
        return value.isJsonNull() ? "null" : value.toString();
    }
}

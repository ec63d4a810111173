package org.spectral4j.core.io;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Gathers the text around a file's numbers, and the settings in it, up to a bound that no real header reaches. */
final class Notes {
    private static final int MAX_CHARACTERS = 1 << 20;
    private static final Pattern SETTING = Pattern.compile("\"?([^=:\\t\"]*+)\"?[=:\\t][\\s,;]*+(.*)");

    private final List<String> lines = new ArrayList<>();
    private final Map<String, String> metadata = new LinkedHashMap<>();
    private long characters;

    /** Keeps a line, and its setting if it is a name and a value parted by '=', ':', a tab or the separator. */
    void add(Line line, char separator) {
        if (line.text().isBlank() || !hasRoom(line.text())) {
            return;
        }
        lines.add(line.text().strip());
        String text = line.uncommented().strip();
        Matcher setting = SETTING.matcher(text);
        int parting = separator == ' ' ? -1 : text.indexOf(separator);
        if (setting.matches() && (parting < 0 || setting.end(1) <= parting)) {
            put(setting.group(1).strip(), value(setting.group(2), separator));
        } else if (parting > 0) {
            put(value(text.substring(0, parting), separator), value(text.substring(parting + 1), separator));
        }
    }

    private static String value(String text, char separator) {
        int end = text.length();
        while (end > 0 && (text.charAt(end - 1) == separator || text.charAt(end - 1) <= ' ')) {
            end--;
        }
        String value = text.substring(0, end).strip();
        boolean quoted = value.length() > 1 && value.startsWith("\"") && value.endsWith("\"");
        return quoted ? value.substring(1, value.length() - 1) : value;
    }

    /** Keeps a setting, unless an earlier one has its name. */
    void put(String name, String value) {
        if (!name.isEmpty() && hasRoom(name + value)) {
            metadata.putIfAbsent(name, value);
        }
    }

    private boolean hasRoom(String text) {
        characters += text.length();
        return characters <= MAX_CHARACTERS;
    }

    List<String> lines() {
        return lines;
    }

    Map<String, String> metadata() {
        return metadata;
    }
}

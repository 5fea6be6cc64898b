package dev.stator.targets.drive;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** A line of one of the drive tables, whose columns are separated by bars and named in the first line. */
record Row(List<String> columns, List<String> cells) {
    static List<Row> parse(String table) {
        List<List<String>> lines = table.lines()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .map(line -> Stream.of(line.split("\\|")).map(String::strip).toList())
                .toList();
        return lines.stream().skip(1).map(cells -> new Row(lines.get(0), cells)).toList();
    }

    String text(String column) {
        int index = columns.indexOf(column);
        return index >= 0 && index < cells.size() ? cells.get(index) : "";
    }

    Optional<String> optional(String column) {
        return Optional.of(text(column)).filter(cell -> !cell.isEmpty());
    }
}

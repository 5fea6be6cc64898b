package dev.stator.cli;

import com.google.gson.stream.JsonWriter;
import dev.stator.lang.Checked;
import dev.stator.lang.Language;
import dev.stator.lang.problem.Problem;
import dev.stator.lang.problem.Severity;
import dev.stator.text.BadInputException;
import dev.stator.text.Numbers;
import dev.stator.text.TextFile;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParentCommand;

/** {@code stator check}. */
@Command(name = "check", description = "Print the errors, warnings and hints of programs.")
final class CheckCommand implements Callable<Integer> {
    private enum Format {
        TEXT,
        JSON
    }

    private record Finding(Path file, Problem problem) {}

    @ParentCommand
    private Main main;

    @Mixin
    private ProgramFiles files;

    @Option(
            names = "--format",
            paramLabel = "text|json",
            defaultValue = "text",
            description = "How to print the problems.")
    private Format format;

    private final List<Finding> findings = new ArrayList<>();
    private int checked;

    @Override
    public Integer call() throws IOException {
        int status = files.forEach(this::check, this::refuse);
        if (format == Format.JSON) {
            writeJson();
        } else if (checked > 0) {
            main.streams()
                    .err()
                    .println(Numbers.count(checked, "program") + " checked: "
                            + Stream.of(Severity.values())
                                    .map(severity -> Numbers.count(
                                            findings.stream()
                                                    .filter(found ->
                                                            found.problem().severity() == severity)
                                                    .count(),
                                            severity.word()))
                                    .collect(Collectors.joining(", ")));
        }
        return status;
    }

    private int check(TextFile file) throws IOException {
        Checked result = Language.check(file.text());
        checked++;
        for (Problem problem : result.problems()) {
            findings.add(new Finding(file.path(), problem));
            if (format == Format.TEXT) {
                main.streams().println(problem.describe(file.path().toString()));
            }
        }
        return result.program().isPresent() ? ExitStatus.SUCCESS : ExitStatus.FAILED;
    }

    private void refuse(Path path, BadInputException cause) throws IOException {
        findings.add(new Finding(path, Problem.of(cause)));
        if (format == Format.TEXT && cause.isLocated()) {
            main.streams().println(cause.getMessage());
        } else {
            main.streams().err().println(cause.getMessage());
        }
    }

    private void writeJson() throws IOException {
        var text = new StringWriter();
        try (var json = new JsonWriter(text)) {
            json.setIndent("  ");
            json.beginArray();
            for (Finding finding : findings) {
                Problem problem = finding.problem();
                json.beginObject();
                json.name("file").value(finding.file().toString());
                json.name("line").value(problem.start().line());
                json.name("column").value(problem.start().column());
                json.name("endLine").value(problem.end().line());
                json.name("endColumn").value(problem.end().column());
                json.name("severity").value(problem.severity().word());
                json.name("code").value(problem.rule().code());
                json.name("message").value(problem.message());
                json.endObject();
            }
            json.endArray();
        }
        main.streams().println(text.toString());
    }
}

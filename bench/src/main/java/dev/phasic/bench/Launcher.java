package dev.phasic.bench;

import dev.phasic.bench.report.ReportCommand;
import java.io.IOException;
import java.util.Arrays;
import org.openjdk.jmh.Main;
import picocli.CommandLine;

/** Runs the command {@code report} or {@code recall} if the first argument names it, and plain JMH otherwise. */
public final class Launcher {
    private Launcher() {}

    public static void main(String[] arguments) throws IOException {
        switch (arguments.length > 0 ? arguments[0] : "") {
            case "report" -> run(new ReportCommand(), arguments);
            case "recall" -> run(new RecallCurve(), arguments);
            default -> Main.main(arguments);
        }
    }

    private static void run(Object command, String[] arguments) {
        System.setProperty("java.awt.headless", "true");
        System.exit(new CommandLine(command)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(Arrays.copyOfRange(arguments, 1, arguments.length)));
    }
}

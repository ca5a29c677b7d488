package dev.phasic.bench;

import dev.phasic.bench.report.ReportCommand;
import java.io.IOException;
import java.util.Arrays;
import org.openjdk.jmh.Main;
import picocli.CommandLine;

/** Runs the report if the first argument is {@code report}, and plain JMH otherwise. */
public final class Launcher {
    private Launcher() {}

    public static void main(String[] arguments) throws IOException {
        if (arguments.length > 0 && arguments[0].equals("report")) {
            System.setProperty("java.awt.headless", "true");
            System.exit(new CommandLine(new ReportCommand())
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .execute(Arrays.copyOfRange(arguments, 1, arguments.length)));
        }
        Main.main(arguments);
    }
}

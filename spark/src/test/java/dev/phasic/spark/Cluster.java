package dev.phasic.spark;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.spark.launcher.JavaModuleOptions;

/** A standalone master and two workers on 127.0.0.1, each a process, and none with Phasic on its class path. */
final class Cluster implements AutoCloseable {
    private static final String HOST = "127.0.0.1";

    private final Path home;
    private final String url;
    private final List<Process> processes = new ArrayList<>();

    /** Lays out an installation of Spark in the folder, from the jars that the tests run with. */
    Cluster(Path home) throws IOException {
        this.home = home;
        Path jars = Files.createDirectory(home.resolve("jars"));
        Files.createFile(home.resolve("RELEASE"));
        int count = 0;
        for (String entry : System.getProperty("java.class.path").split(File.pathSeparator, -1)) {
            Path jar = Path.of(entry).getFileName();
            if (entry.endsWith(".jar") && !jar.toString().matches("(phasic|fastutil|hash4j|picocli)-.*")) {
                Files.createSymbolicLink(jars.resolve(count++ + "-" + jar), Path.of(entry));
            }
        }
        try (var socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            url = "spark://" + HOST + ":" + socket.getLocalPort();
        }
    }

    void start() throws IOException {
        start("master", "master.Master", "--host", HOST, "--port", url.replaceAll(".*:", ""), "--webui-port", "0");
        for (String worker : List.of("first", "second")) {
            start(
                    worker,
                    "worker.Worker",
                    "--host",
                    HOST,
                    "--webui-port",
                    "0",
                    "--cores",
                    "1",
                    "--memory",
                    "1g",
                    "--work-dir",
                    home.resolve(worker).toString(),
                    url);
        }
    }

    /** Submits a jar once both workers can run it, and returns its driver. */
    Process submit(String... jarAndArguments) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("--master", url));
        Stream.of(
                        "spark.cores.max=2",
                        "spark.scheduler.minRegisteredResourcesRatio=1",
                        "spark.scheduler.maxRegisteredResourcesWaitingTime=120s",
                        "spark.driver.host=" + HOST,
                        "spark.ui.enabled=false",
                        "spark.sql.shuffle.partitions=4")
                .forEach(setting -> arguments.addAll(List.of("--conf", setting)));
        arguments.addAll(List.of(jarAndArguments));
        return start("driver", "SparkSubmit", arguments.toArray(String[]::new));
    }

    /** Kills an executor, and so loses its shuffle files, once so many stages have written some. */
    void loseAnExecutor(Process driver, int shuffles) throws IOException, InterruptedException {
        var written = Pattern.compile("ShuffleMapStage .* finished");
        while (driver.isAlive()
                && written.matcher(Files.readString(log("driver"))).results().count() < shuffles) {
            TimeUnit.MILLISECONDS.sleep(20);
        }
        processes.get(1).descendants().forEach(ProcessHandle::destroyForcibly);
    }

    Path log(String name) {
        return home.resolve(name + ".log");
    }

    /** Returns what a worker's executors logged. */
    String executorLogs(String worker) throws IOException {
        var logs = new StringBuilder();
        try (Stream<Path> files = Files.walk(home.resolve(worker))) {
            for (Path file : files.filter(path -> path.endsWith("stderr")).toList()) {
                logs.append(Files.readString(file));
            }
        }
        return logs.toString();
    }

    private Process start(String name, String mainClass, String... arguments) throws IOException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx1g",
                "-XX:TieredStopAtLevel=1",
                "-Dspark.master.rest.enabled=false",
                "-cp",
                home.resolve("jars") + File.separator + "*"));
        command.addAll(List.of(JavaModuleOptions.defaultModuleOptionArray()));
        command.add("org.apache.spark.deploy." + mainClass);
        command.addAll(List.of(arguments));
        var builder = new ProcessBuilder(command)
                .directory(home.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log(name).toFile());
        builder.environment()
                .putAll(Map.of(
                        "SPARK_HOME",
                        home.toString(),
                        "SPARK_SCALA_VERSION",
                        "2.13",
                        "SPARK_LOCAL_IP",
                        HOST,
                        "SPARK_LOCAL_HOSTNAME",
                        HOST,
                        "SPARK_LOCAL_DIRS",
                        home.resolve("scratch").toString()));
        Process process = builder.start();
        processes.add(process);
        return process;
    }

    @Override
    public void close() {
        List<ProcessHandle> all = processes.stream()
                .flatMap(process -> Stream.concat(process.descendants(), Stream.of(process.toHandle())))
                .toList();
        all.forEach(ProcessHandle::destroyForcibly);
        processes.forEach(process -> process.onExit().join());
    }
}

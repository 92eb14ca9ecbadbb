package stringent.cli.server;

import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;
import stringent.bench.Bench;
import stringent.cli.Main;
import stringent.cli.common.DataOption;
import stringent.cli.common.JdkOption;

/** {@code stringent bench}. */
@Command(
        name = "bench",
        description = "Measure a server of its own against the speed targets. Run it on a quiet machine.",
        footer = "%nIt touches no site. Exits with 1 if a target that must hold is missed.")
public final class BenchCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Mixin
    DataOption data;

    @Mixin
    JdkOption jdk;

    @Option(
            names = "--only",
            split = ",",
            paramLabel = "PART",
            description = "Any of latency, throughput, rush, sharing and pages.")
    List<Bench.Part> only = new ArrayList<>();

    @Option(names = "--heap-mb", paramLabel = "N", description = "The server's heap (default: ${DEFAULT-VALUE}).")
    int heapMebibytes = 256;

    @Override
    public Integer call() {
        // The server gets the options that ./stringent gave this process, as it would if started the same way.
        List<String> server =
                new ArrayList<>(ManagementFactory.getRuntimeMXBean().getInputArguments());
        server.removeIf(option -> option.startsWith("-Xmx"));
        server.addAll(List.of("-cp", System.getProperty("java.class.path"), Main.class.getName()));
        Bench.Settings settings = new Bench.Settings(server, jdk.settings(data).jdk(), heapMebibytes);
        EnumSet<Bench.Part> parts = only.isEmpty() ? EnumSet.allOf(Bench.Part.class) : EnumSet.copyOf(only);
        return Bench.run(data.folder(), settings, parts, spec.commandLine().getOut()) ? 0 : 1;
    }
}

package org.matchfit.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.matchfit.testing.Fields.row;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.matchfit.testing.ClientCase;
import org.matchfit.testing.Reply;

/** Runs the curl walk-through of the manual as it is printed. */
class ManualIT extends ClientCase {

  private static final Pattern BASH = Pattern.compile("```bash\n(.*?)```", Pattern.DOTALL);

  @Test
  void theWalkThroughEndsWithAnApprovedPlan(@TempDir Path folder)
      throws IOException, InterruptedException {
    assumeTrue(isInstalled("bash") && isInstalled("curl"), "bash or curl is absent");
    String script =
        BASH.matcher(Files.readString(Path.of("docs/api.md")))
            .results()
            .map(block -> block.group(1))
            .collect(Collectors.joining());
    Path printed = folder.resolve("printed.txt");
    ProcessBuilder builder =
        new ProcessBuilder("bash", "-euo", "pipefail", "-c", script)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(printed.toFile());
    builder.environment().put("API", server() + "api");
    builder.environment().put("no_proxy", "*");

    Process bash = builder.start();
    boolean ended = bash.waitFor(2, TimeUnit.MINUTES);
    bash.destroy();

    List<String> lines = Files.readAllLines(printed);
    assertThat(ended && bash.exitValue() == 0).as("%s", lines).isTrue();
    assertThat(row(Reply.parse(lines.get(lines.size() - 1)), "status", "assemblies"))
        .isEqualTo("APPROVED 3");
    assertThat(Files.readString(folder.resolve("plan.csv"))).contains("C1,P2,0.120");
  }

  private static boolean isInstalled(String program) {
    return Pattern.compile(File.pathSeparator)
        .splitAsStream(System.getenv().getOrDefault("PATH", ""))
        .anyMatch(folder -> new File(folder, program).canExecute());
  }
}

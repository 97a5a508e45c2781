package org.matchfit.text;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.TreeScanner;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;

/** Finds the message keys that the sources and pages name. */
final class KeyUses {

  /** The number of arguments is known where the key is given straight to a message. */
  record Use(String key, OptionalInt arguments, String file) {}

  private static final Pattern KEY = Pattern.compile("([a-z]+)(\\.\\w+)+");
  private static final Pattern FILE_NAME =
      Pattern.compile(".*\\.(csv|json|pdf|xlsx|zip|xhtml|js|css)");
  private static final Pattern MAKES_MESSAGE =
      Pattern.compile("Message\\.of|Refusal\\.(of|badInput|tooLarge|conflict|notFound|forbidden)");
  private static final Pattern IN_PAGE =
      Pattern.compile("msg\\[([^\\]]*)]|msg\\.of\\(\\s*('[^']*'\\s*[,)])");
  private static final Pattern QUOTED_KEY = Pattern.compile("'(" + KEY + ")'");

  private KeyUses() {}

  /** Every literal that begins with a bundle's name, or stands where a message takes its key. */
  static List<Use> inJava(Set<String> bundles) throws IOException {
    List<Use> uses = new ArrayList<>();
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    try (StandardJavaFileManager manager =
        compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8)) {
      var sources = manager.getJavaFileObjectsFromPaths(files("src/main/java", ".java"));
      JavacTask task = (JavacTask) compiler.getTask(null, manager, null, null, null, sources);
      for (CompilationUnitTree unit : task.parse()) {
        unit.accept(new Scanner(bundles, unit.getSourceFile().getName()), uses);
      }
    }
    return uses;
  }

  static List<Use> inPages() throws IOException {
    List<Use> uses = new ArrayList<>();
    for (Path page : files("src/main/webapp", ".xhtml")) {
      for (MatchResult use : IN_PAGE.matcher(Files.readString(page)).results().toList()) {
        // Between brackets there may be a choice of keys, and there are no arguments.
        OptionalInt arguments = use.group(1) == null ? OptionalInt.empty() : OptionalInt.of(0);
        QUOTED_KEY
            .matcher(use.group())
            .results()
            .forEach(key -> uses.add(new Use(key.group(1), arguments, page.toString())));
      }
    }
    return uses;
  }

  static List<Path> files(String folder, String ending) throws IOException {
    try (Stream<Path> tree = Files.walk(Path.of(folder))) {
      return tree.filter(file -> file.toString().endsWith(ending)).sorted().toList();
    }
  }

  private static final class Scanner extends TreeScanner<Void, List<Use>> {

    private final Set<String> bundles;
    private final String file;

    Scanner(Set<String> bundles, String file) {
      this.bundles = bundles;
      this.file = file;
    }

    @Override
    public Void visitLiteral(LiteralTree literal, List<Use> uses) {
      if (literal.getValue() instanceof String text
          && KEY.matcher(text).matches()
          && bundles.contains(text.substring(0, text.indexOf('.')))
          && !FILE_NAME.matcher(text).matches()) {
        uses.add(new Use(text, OptionalInt.empty(), file));
      }
      return null;
    }

    @Override
    public Void visitMethodInvocation(MethodInvocationTree call, List<Use> uses) {
      String method = call.getMethodSelect().toString();
      if (MAKES_MESSAGE.matcher(method).matches()) {
        List<? extends ExpressionTree> arguments = call.getArguments();
        int place = method.equals("Refusal.of") ? 1 : 0;
        if (arguments.get(place) instanceof LiteralTree key) {
          uses.add(
              new Use(
                  key.getValue().toString(), OptionalInt.of(arguments.size() - place - 1), file));
        }
      }
      return super.visitMethodInvocation(call, uses);
    }
  }
}

package org.matchfit.lotfile.internal.pipeline;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.poi.openxml4j.exceptions.OpenXML4JException;
import org.jspecify.annotations.Nullable;
import org.matchfit.lotfile.internal.bytes.SourceFile;
import org.matchfit.lotfile.internal.bytes.TextFile;
import org.matchfit.lotfile.internal.bytes.ZipArchive;
import org.matchfit.lotfile.internal.capacity.FileLimits;
import org.matchfit.lotfile.internal.checks.LotChecks;
import org.matchfit.lotfile.internal.context.ChoiceKey;
import org.matchfit.lotfile.internal.context.ReadingContext;
import org.matchfit.lotfile.internal.context.SettingState;
import org.matchfit.lotfile.internal.format.MakerFormat;
import org.matchfit.lotfile.internal.format.OpenedFile;
import org.matchfit.lotfile.internal.grid.Grid;
import org.matchfit.lotfile.internal.grid.Sheet;
import org.matchfit.lotfile.internal.grid.XlsWorkbook;
import org.matchfit.lotfile.internal.grid.XlsxWorkbook;
import org.matchfit.lotfile.internal.notation.CellTexts;
import org.matchfit.lotfile.internal.parts.LotBuilder;
import org.matchfit.lotfile.internal.parts.MeasuredLot;
import org.matchfit.lotfile.internal.reading.TableReader;
import org.matchfit.lotfile.internal.recognition.DelimiterFinder;
import org.matchfit.lotfile.internal.recognition.SheetFinder;
import org.matchfit.lotfile.internal.recognition.TableRecogniser;
import org.matchfit.text.Message;
import org.matchfit.text.Refusal;

/** Takes the files of one lot through every stage, telling each one's format by its content. */
public final class LotPipeline {

  private static final System.Logger LOG = System.getLogger(LotPipeline.class.getName());

  private final List<MakerFormat> formats = MakerFormats.create();
  private final ReadingContext context;
  private final LotBuilder lot;

  public LotPipeline(Map<String, String> choices) {
    context = new ReadingContext(choices);
    lot = new LotBuilder(context);
  }

  public MeasuredLot read(List<SourceFile> files) {
    context.settings().understood(ChoiceKey.GRADED, Boolean.toString(context.choices().isGraded()));
    try {
      readAll(unpacked(files));
      MeasuredLot measured = lot.build();
      LotChecks.run(measured, context.findings());
      return measured;
    } catch (Refusal refusal) {
      throw context.findings().refusal(refusal);
    } catch (RuntimeException e) {
      LOG.log(System.Logger.Level.WARNING, "A lot file met a fault in the reader", e);
      throw context.findings().refusal(Refusal.badInput("lotfile.unreadable"));
    }
  }

  public List<Message> warnings() {
    return context.findings().warnings();
  }

  public List<SettingState> settings() {
    return lot.settings();
  }

  public List<List<String>> firstRows() {
    return context.firstRows();
  }

  /** The files, with those inside each zip in its place. */
  private List<SourceFile> unpacked(List<SourceFile> files) {
    FileLimits.checkBytes(files.stream().mapToLong(file -> file.content().get().length).sum());
    List<SourceFile> sources = new ArrayList<>();
    for (SourceFile file : files) {
      ZipArchive archive = archiveIn(file.content().get());
      if (archive == null || archive.isDocument()) {
        sources.add(file);
      } else {
        context.countUnpacked(archive.unpackedSize());
        sources.addAll(archive.files());
      }
    }
    FileLimits.check(sources.size(), FileLimits.FILES, "lotfile.tooManyFiles");
    if (sources.isEmpty()) {
      throw Refusal.badInput("lotfile.noFile");
    }
    return sources;
  }

  private void readAll(List<SourceFile> sources) {
    boolean several = sources.size() > 1;
    for (SourceFile source : several ? withoutCompanions(sources) : sources) {
      context.findings().about(several ? source.name() : null);
      lot.endFile(readFile(source));
    }
    formats.forEach(format -> format.finish(context));
    context.findings().about(null);
  }

  /** Leaves out the files that only explain others, and refuses one that was given twice. */
  private List<SourceFile> withoutCompanions(List<SourceFile> sources) {
    List<SourceFile> toRead = new ArrayList<>();
    Map<String, String> namesByHash = new HashMap<>();
    for (SourceFile source : sources) {
      context.findings().about(source.name());
      byte[] bytes = source.content().get();
      if (!ZipArchive.matches(bytes) && !XlsWorkbook.matches(bytes)) {
        TextFile text = TextFile.of(bytes, context.choices());
        if (formats.stream().anyMatch(format -> format.keepsAsCompanion(source, text))) {
          continue;
        }
      }
      String twin = namesByHash.putIfAbsent(SourceFile.sha256(bytes), source.name());
      if (twin != null) {
        throw Refusal.badInput("lotfile.sameFile", CellTexts.shown(twin));
      }
      toRead.add(source);
    }
    return toRead;
  }

  /** Reads one file, and names its format. */
  private String readFile(SourceFile source) {
    byte[] bytes = source.content().get();
    ZipArchive archive = archiveIn(bytes);
    if (archive != null) {
      if (!archive.isDocument()) {
        throw Refusal.badInput("lotfile.nestedZip");
      }
      context.countUnpacked(archive.unpackedSize());
      return guarded(() -> readWorkbook(source, XlsxWorkbook.sheets(archive), "xlsx"));
    }
    return XlsWorkbook.matches(bytes)
        ? guarded(() -> readWorkbook(source, XlsWorkbook.sheets(bytes), "xls"))
        : readText(source, TextFile.of(bytes, context.choices()));
  }

  private String readWorkbook(SourceFile source, List<Sheet> sheets, String kind) {
    OpenedFile file = new OpenedFile.Workbook(source, sheets);
    MakerFormat format = formatOf(file);
    if (format != null) {
      format.read(file, context, lot);
      return format.name();
    }
    readTables(SheetFinder.choose(sheets, context));
    return kind;
  }

  private String readText(SourceFile source, TextFile text) {
    OpenedFile file = new OpenedFile.Text(source, text);
    MakerFormat format = formatOf(file);
    if (format == null && text.isBinary()) {
      throw Refusal.badInput("lotfile.unknownFormat");
    }
    text.check(context);
    if (format != null) {
      format.read(file, context, lot);
      return format.name();
    }
    Grid grid = DelimiterFinder.split(text, context);
    readTables(grid);
    return Objects.requireNonNull(grid.delimiter()).format();
  }

  private void readTables(Grid grid) {
    TableRecogniser.recognise(context, grid, table -> TableReader.read(context, lot, table));
  }

  private @Nullable MakerFormat formatOf(OpenedFile file) {
    MakerFormat found =
        formats.stream().filter(format -> format.recognises(file)).findFirst().orElse(null);
    if (found != null && context.choices().isGraded()) {
      throw context.question(ChoiceKey.GRADED, "lotfile.formatNotGraded", found.name());
    }
    return found;
  }

  private static @Nullable ZipArchive archiveIn(byte[] bytes) {
    return ZipArchive.matches(bytes) ? guarded(() -> new ZipArchive(bytes)) : null;
  }

  private interface LibraryCall<T> {
    T run() throws IOException, OpenXML4JException;
  }

  /** The zip and workbook libraries answer damage with exceptions of many kinds. */
  private static <T> T guarded(LibraryCall<T> step) {
    try {
      return step.run();
    } catch (Refusal refusal) {
      throw refusal;
    } catch (IOException | OpenXML4JException | RuntimeException e) {
      Refusal damaged = Refusal.badInput("lotfile.damaged");
      damaged.initCause(e);
      throw damaged;
    }
  }
}

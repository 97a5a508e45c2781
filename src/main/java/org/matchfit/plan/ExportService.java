package org.matchfit.plan;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.ZoneId;
import java.util.List;
import java.util.Locale;
import org.matchfit.access.Requires;
import org.matchfit.export.BuildSheet;
import org.matchfit.export.PlanCsv;
import org.matchfit.export.PlanDocument;
import org.matchfit.export.PlanPdf;
import org.matchfit.export.PlanWorkbook;
import org.matchfit.export.RangedSizes;
import org.matchfit.store.Bulk;
import org.matchfit.store.Download;
import org.matchfit.text.Message;

/**
 * A plan as it is printed. Each file is written whole first, so that a failure never sends half of
 * one.
 */
@Stateless
@Requires
public class ExportService {

  private static final String XLSX =
      "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";
  private static final String PDF = "application/pdf";

  @Inject private PlanService plans;
  @Inject private PlanDocuments documents;
  @Inject private Breaches breaches;

  @Bulk
  public Download csv(long id) {
    PlanDocument plan = document(id);
    return whole(plan, ".csv", Download.CSV, out -> PlanCsv.write(plan, out));
  }

  @Bulk
  public Download gradesCsv(long id) {
    PlanDocument plan = document(id, 1);
    return whole(plan, "-grades.csv", Download.CSV, out -> PlanCsv.writeGrades(plan, out));
  }

  @Bulk
  public Download purchasesCsv(long id) {
    PlanDocument plan = document(id, 1);
    return whole(plan, "-purchases.csv", Download.CSV, out -> PlanCsv.writePurchases(plan, out));
  }

  @Bulk
  public Download workbook(long id, Locale locale) {
    PlanDocument plan = document(id);
    return whole(
        plan, ".xlsx", XLSX, out -> PlanWorkbook.write(plan, locale, ZoneId.systemDefault(), out));
  }

  @Bulk
  public Download pdf(long id, Locale locale) {
    PlanPdf.requirePrintable(plans.get(id).getAssemblies());
    PlanDocument plan = document(id);
    return whole(
        plan, ".pdf", PDF, out -> PlanPdf.write(plan, locale, ZoneId.systemDefault(), out));
  }

  @Bulk
  public Download buildSheetPdf(long id, int number, Locale locale) {
    PlanDocument plan = document(id, number);
    return whole(
        plan,
        "-assembly-" + number + ".pdf",
        PDF,
        out -> PlanPdf.writeBuildSheets(plan, locale, ZoneId.systemDefault(), out));
  }

  public BuildSheet buildSheet(long id, int number) {
    return documents.sheet(plans.get(id), plans.assembly(id, number));
  }

  /**
   * How an assembly breaks the newest limits, which its sheet does not show; empty if it does not.
   */
  public List<Message> breaches(long id, int number) {
    return breaches
        .of(plans.get(id), plans.assembly(id, number))
        .map(Breach::reasons)
        .orElse(List.of());
  }

  /** The pick list by grade; empty for a plan of serialised parts. */
  public List<PlanDocument.Grade> grades(long id) {
    return documents.grades(plans.get(id));
  }

  /** The grades of which pieces must be ordered. */
  public List<PlanDocument.Grade> purchases(long id) {
    return grades(id).stream().filter(grade -> grade.ordered() > 0).toList();
  }

  public RangedSizes ranges(long id) {
    return documents.ranges(plans.get(id));
  }

  private PlanDocument document(long id) {
    return documents.of(plans.get(id));
  }

  private PlanDocument document(long id, int onlyNumber) {
    return documents.ofAssembly(plans.get(id), plans.assembly(id, onlyNumber));
  }

  private static Download whole(
      PlanDocument plan, String ending, String type, Download.Content content) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      content.writeTo(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String status = plan.status().toLowerCase(Locale.ROOT);
    return new Download("plan-" + plan.id() + "-" + status + ending, type, bytes::writeTo);
  }
}

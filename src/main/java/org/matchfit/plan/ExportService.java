package org.matchfit.plan;

import jakarta.ejb.Stateless;
import jakarta.inject.Inject;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.time.ZoneId;
import java.util.Locale;
import org.matchfit.access.Requires;
import org.matchfit.export.PlanCsv;
import org.matchfit.export.PlanDocument;
import org.matchfit.export.PlanPdf;
import org.matchfit.export.PlanWorkbook;
import org.matchfit.store.Bulk;
import org.matchfit.store.Download;
import org.matchfit.store.Records;

/** A plan as a file. Each is written whole first, so that a failure never sends half of one. */
@Bulk
@Stateless
@Requires
public class ExportService {

  private static final String XLSX =
      "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet";

  @Inject private Records records;
  @Inject private PlanDocuments documents;

  public Download csv(long id) {
    PlanDocument plan = document(id);
    return whole(plan, "csv", Download.CSV, out -> PlanCsv.write(plan, out));
  }

  public Download workbook(long id, Locale locale) {
    PlanDocument plan = document(id);
    return whole(
        plan, "xlsx", XLSX, out -> PlanWorkbook.write(plan, locale, ZoneId.systemDefault(), out));
  }

  public Download pdf(long id, Locale locale) {
    PlanPdf.requirePrintable(records.get(Plan.class, id).getAssemblies());
    PlanDocument plan = document(id);
    return whole(
        plan,
        "pdf",
        "application/pdf",
        out -> PlanPdf.write(plan, locale, ZoneId.systemDefault(), out));
  }

  private PlanDocument document(long id) {
    return documents.of(records.get(Plan.class, id));
  }

  private static Download whole(
      PlanDocument plan, String extension, String type, Download.Content content) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      content.writeTo(bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    String status = plan.status().toLowerCase(Locale.ROOT);
    return new Download("plan-" + plan.id() + "-" + status + "." + extension, type, bytes::writeTo);
  }
}

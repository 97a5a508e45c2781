package org.matchfit.web.lot;

import jakarta.faces.view.ViewScoped;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import java.util.List;
import org.matchfit.lot.Lot;
import org.matchfit.lot.LotService;
import org.matchfit.store.Page;
import org.matchfit.store.PageRequest;
import org.matchfit.web.support.Formats;
import org.matchfit.web.support.RevisedList;

/** Lists the lots. */
@Named
@ViewScoped
public class LotsPage extends RevisedList<Lot> {

  @Inject private LotService lots;

  @Inject private Formats formats;

  /** The first few characteristics. */
  public String measured(Lot lot) {
    List<String> all = lot.getCharacteristics().stream().map(formats::heading).toList();
    return all.size() <= 4 ? formats.list(all) : formats.list(all.subList(0, 3)) + ", …";
  }

  public String address(Lot lot) {
    return LotPage.addressOf(lot);
  }

  @Override
  protected Page<Lot> list(PageRequest request) {
    return lots.list(request);
  }
}

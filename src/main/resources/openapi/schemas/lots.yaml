Lot:
  description: Parts that were measured together. It never changes; a correction is a new revision with its own id.
  properties:
    name: The lot's name.
    reason: Why it replaced the revision before; null for the first.
    format: CSV, TSV, text, xlsx, xls, AQDEF or QIF. Those of several files are joined by commas.
    graded: Whether each of its parts is a grade, of which there are many pieces without serials.
    partCount: How many parts or grades it has.
    labels: The names of its text columns, such as a batch.
    availableCount: The parts neither reserved, built, on hold nor scrapped; 0 once the lot is replaced.
    characteristics: What was measured on each part.
    warnings: All that was left out, assumed or looks wrong, and the doubts that it was stored in spite of.
    files: The files that it was read from.

Characteristic:
  description: Something measured on each part.
  properties:
    name: Its name in the lot.
    unit: The unit of its values and limits; null if none was given.
    lower: The part's own lower limit; null for none.
    upper: The part's own upper limit; null for none.
    decimals: The gauge's decimal places. No value has more.

OriginalFile:
  description: A file that a lot was read from, kept byte for byte.
  properties:
    number: Its number in the lot, from 1.
    name: The file's name.
    sha256: The SHA-256 of its bytes, in hexadecimal.

Preview:
  description: How a file would be read.
  properties:
    settings: The reading parameters that apply to the file.
    firstRows: The first file's first rows, as raw cells.
    partCount: How many parts were read; 0 if the file cannot be read.
    quantities: Each grade's pieces in file order, or null for one that can be ordered. Empty unless `graded`.
    labels: The names of the text columns that would be kept.
    characteristics: What would be stored, with the units and limits that a revision carries over.
    warnings: All that was left out, assumed or looks wrong.
    doubts: Those of the warnings that say that the upload may be a mistake.
    problems: Why the file cannot be stored; empty if it can.
    changes: What it would change in the lot that it replaces; null unless it is a revision that can be stored.

Setting:
  description: A reading parameter, and what was understood for it.
  properties:
    parameter: The name of the query parameter.
    value: Its value; empty if there is none, or if the files differ in it.
    options: The values to choose from; empty for free text.
    open: Whether it must be given before the file can be read.

Spread:
  description: How one characteristic is spread over a lot's measured parts.
  properties:
    characteristic: The characteristic.
    capability: Its spread against its part limits.
    outOfLimits: How many readings are outside the part limits.
    histogram: Its readings in bins.

Capability:
  description: A characteristic's spread against its part limits. Without readings, all but `cp` and `cpk` are 0.
  properties:
    count: How many parts have a reading.
    mean: The mean reading.
    deviation: The sample standard deviation; 0 for fewer than two readings.
    least: The smallest reading.
    most: The largest reading.
    cp: Cp; null without both limits or without spread.
    cpk: Cpk by the nearer limit; null without a limit or without spread.

Histogram:
  description: Readings in bins that each hold the same number of possible readings.
  properties:
    bins: At most 30 bins, rising.
    below: How many gross outliers lie before the first bin.
    above: How many gross outliers lie after the last bin.

Bin:
  description: A bin of a histogram. Its edges lie halfway between two possible readings.
  properties:
    from: The lower edge.
    to: The upper edge.
    count: How many readings it holds.

# Parts

Part:
  description: A part with its readings and its place in the stock.
  properties:
    id: Its id, which is another in each revision of its lot.
    lot: The id of its lot.
    serial: Its serial, or a grade's name.
    labels: Its texts by label; null where blank.
    values: Its readings by characteristic; null where it was not measured.
    outOfLimits: The characteristics whose reading is outside the part limits.
    state: Where it stands. A hold outranks a reservation. `DROPPED` means that its lot's newest revision lacks it.
    plan: The id of the approved plan that reserved it; null for none.
    reason: Why it is on hold or scrapped; null otherwise.

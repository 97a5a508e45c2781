History:
  description: All that is known of one physical piece. Each list is newest first.
  properties:
    part: The part as it stands.
    graded: Whether it is a grade, which stands for many pieces.
    measurements: Its readings in each revision of its lot.
    runs: The ids of the latest 20 runs that could have used it.
    plans: Its places in plans. A grade has only those in the product that was searched for.

Measurement:
  description: A piece as one revision of its lot measured it.
  properties:
    lot: The id of that revision.
    lotName: The name of that revision.
    files: The files that the readings came from.
    values: The readings by characteristic; null where it was not measured.
    labels: Its text columns by name; null where blank.

Use:
  description: A piece's place in a plan.
  properties:
    assembly: Its assembly, with its mates.
    places: Where it stands in that assembly. Only a grade can have several places.
    signatures: Who signed the plan.

ComponentStock:
  description: The available parts of the lots that were last run as one component.
  properties:
    component: The component; null for lots that no run has used yet. Lots that served several count once, under the names joined by a plus sign.
    lots: How many lots have available parts. A graded lot counts also when it has no free piece.
    available: How many parts, or pieces of grades, are available.

# Specifications

Kit:
  description: An assembly of a plan, as the station sees it.
  properties:
    plan: The plan's id.
    status: The plan's status.
    assembly: The parts to put together.
    code: What the barcode of its build sheet says. A scan of it finds this assembly.
    pieces: Its parts in the order of building.
    sharedSerials: Those of its serials that another unbuilt piece bears too, so that a scan cannot tell them apart.
    build: The record of its building; null if it is not built.
    obstacles: Why it must not be built now; empty if it may.
    warnings: Why building it may be a mistake all the same.

Piece:
  description: A part at its place in an assembly.
  properties:
    component: Its component.
    position: Its position, from 1.
    serial: Its serial, or the name of its grade.
    lot: The id of its lot.
    graded: Whether it is any piece of a grade, and has no serial of its own.

NewBuild:
  description: What was scanned for one assembly.
  required: [plan, number, parts]
  properties:
    plan: The id of an approved plan.
    number: The assembly's number in the plan.
    parts: The scanned serial, or grade's name, of each component. A component of several positions has a list, in their order.
    lots: The id of the lot that each component's part came from, or a list of them as in parts. A shared serial without it gets a warning.
    productSerial: The engine or other product that it goes into.

Build:
  description: The record that an assembly was put together.
  properties:
    plan: The plan's id.
    number: The assembly's number in the plan.
    productSerial: The engine or other product that it went into; null if none was given.
    warnings: The doubts that it was built in spite of.

Stop:
  description: A scan or a build that the station refused.
  properties:
    scanned: What was scanned.
    plan: The id of the plan that it concerned; null if none is known.
    number: The number of the assembly that it concerned; null if none is known.
    reasons: Why it was refused.

# Studies

Yield:
  description: How many of the assemblies that supply allowed an approved plan made.
  properties:
    plan: The plan's id.
    approvedAt: When it was approved.
    assemblies: How many assemblies it has.
    possible: How many assemblies the usable parts of the scarcest component were enough for.

# The station

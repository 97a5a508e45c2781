# What surrounds the routes. The tags, paths and schemas are added to `document`.

document:
  openapi: 3.0.3
  info:
    title: Matchfit
    description: >-
      Selective assembly: which serial goes with which. Upload lots, store a specification, start a run,
      make a plan from a point of its front, and have it approved.
      A number without a format is an exact decimal: read it with a decimal type. Times are in UTC.
      A request with an unknown field is refused, but a later release may add fields and enum values to answers.
      Where a page would stop and ask, the API goes on and answers with `warnings`: check that it is empty.
      Give a generator or validator `/openapi?strict=true`, which leaves out the non-standard field `endpoints`.
  servers:
    - url: /
  security:
    - basic: []
    - bearer: []
  components:
    securitySchemes:
      basic:
        type: http
        scheme: basic
        description: An account's username and password, in UTF-8.
      bearer:
        type: http
        scheme: bearer
        description: A token from `POST /api/tokens`. It has its owner's roles.
    parameters:
      lang:
        name: lang
        in: query
        description: The language of sentences, refusals, workbooks and PDFs. It overrules `Accept-Language`.
        schema: {type: string, enum: [en, zh]}
      Accept-Language:
        name: Accept-Language
        in: header
        description: Chooses between English and Chinese, as `lang` does. English unless given.
        schema: {type: string}
    responses:
      "401":
        description: No credentials, or wrong ones.
        headers:
          WWW-Authenticate: {description: The challenge for HTTP Basic., required: true, schema: {type: string}}
        content: {application/problem+json: {schema: {$ref: "#/components/schemas/ProblemDetail"}}}
      "403":
        description: The wrong role, the plan's own author, a wrong password in the body, or a change sent from another site's page.
        content: {application/problem+json: {schema: {$ref: "#/components/schemas/ProblemDetail"}}}
      "404":
        description: No such record.
        content: {application/problem+json: {schema: {$ref: "#/components/schemas/ProblemDetail"}}}
      "409":
        description: The wrong state, or a conflict with another record or change.
        content: {application/problem+json: {schema: {$ref: "#/components/schemas/ProblemDetail"}}}
      "413":
        description: Past a limit, which is named.
        content: {application/problem+json: {schema: {$ref: "#/components/schemas/ProblemDetail"}}}
      "422":
        description: Bad input.
        content: {application/problem+json: {schema: {$ref: "#/components/schemas/ProblemDetail"}}}
      "429":
        description: Too many wrong passwords, a full queue, or too long a wait for another change.
        headers:
          Retry-After: {description: The seconds to wait., required: true, schema: {type: integer}}
        content: {application/problem+json: {schema: {$ref: "#/components/schemas/ProblemDetail"}}}

parametersOfEveryRoute:
  - $ref: "#/components/parameters/lang"
  - $ref: "#/components/parameters/Accept-Language"

tags:
  audit: The trail of every change, chained by hash.
  backups: Backups of all records.
  lots: Measured parts and graded stock, read from files.
  overview: The figures of the home page.
  parts: Single parts, with their history and holds.
  plans: Which serial goes with which, and who signed for it.
  replays: Finished runs solved again, to show that they give the same result.
  runs: Uses of the optimiser, and their fronts.
  specs: Specifications, which say what must fit.
  station: Scanning parts, and recording what is built.
  studies: Comparisons of the genetic solvers.
  tokens: Your bearer tokens.
  users: Accounts.

uploads:
  lots-upload: The bytes of a CSV, text, Excel, AQDEF or QIF file, or of a zip of them; not a multipart form. At most 50 MB.
  lots-preview: The file's bytes, as for storing it.

answers:
  ok: OK
  done: Done
  created:
    description: Created
    headers:
      Location: {description: The address of the new record or of its list., required: true, schema: {type: string}}
  file:
    description: A file
    headers:
      Content-Disposition: {description: Holds the file's name., required: true, schema: {type: string}}
  fault: An internal fault (500), or a request that is not valid HTTP. Check whether a change was made before trying again.

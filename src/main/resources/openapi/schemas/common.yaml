# The records of requests and answers, named as in Java less `Json`. Types and nullability come from the code.
# A field's entry is as in parameters.yaml, and is looked up under its schema, then `any`.
# A request's schema has `required`, even if it is empty; an answer's never does.

any:
  id: Its id.
  createdBy: The username of its author.
  createdAt: When it was recorded.
  programVersion: The version of Matchfit that it belongs to.
  percent: How far it has come, from 0 to 100.
  error: Why it failed; null unless the status is `FAILED`.
  revision: The revision's number, from 1.
  replacedBy: The id of the next revision; null for the newest.

Page:
  description: Some items of a list.
  properties:
    items: The items from `offset` on, up to `limit`.
    total: How many items pass the filters, on all pages together.

ProblemDetail:
  description: A refusal or a fault, as RFC 9457 has it.
  properties:
    title: The name of the HTTP status.
    status: The HTTP status.
    detail: The cause and the remedy.
    reasons: The detail, one cause at a time.
    rerun: The path to POST to for a new run. Only when a plan has gone stale.

Reason:
  description: The body of an action that must be explained.
  required: [reason]
  properties:
    reason: Why, for the record. Not blank, and at most 2,000 characters.

# Lots

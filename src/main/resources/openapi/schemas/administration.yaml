NewUser:
  description: An account to create.
  required: [username, password, roles]
  properties:
    username: At most 64 letters, digits and characters of `._@+-`.
    displayName: The name on signatures; the username unless given.
    password: From 8 to 256 characters.
    roles:
      description: At least one role.
      enumOf: roles

UserChange:
  description: An account's new name and roles.
  required: [displayName, roles]
  properties:
    displayName: The name on signatures.
    roles:
      description: All of its roles, and at least one.
      enumOf: roles

NewPassword:
  description: A password that an admin sets. It revokes the account's tokens.
  required: [password]
  properties:
    password: From 8 to 256 characters.

PasswordChange:
  description: A change of the caller's own password.
  required: [current, password]
  properties:
    current: The password until now.
    password: The new one, of 8 to 256 characters.

User:
  description: An account.
  properties:
    username: The name to sign in with.
    displayName: The name on signatures.
    roles:
      description: Its roles.
      enumOf: roles
    enabled: Whether it may sign in.
    warnings: Says so while its password may be in a log.

NewToken:
  description: A token to make.
  required: [name]
  properties:
    name: What it is for, in at most 200 characters.

Token:
  description: A bearer token. It lasts until it is revoked or its account is disabled.
  properties:
    name: What it is for.
    token: The secret to send. Only in the answer to making it.
    revokedAt: When it was revoked; left out until then.
    warnings: Those of its account. Only in the answer to making it.

# The trail and backups

Event:
  description: One change in the audit trail.
  properties:
    at: When it was made.
    user: The username of who made it.
    action: What was done, as in the filter `action`.
    subject: The record that it is about, such as `plan/12`.
    detail: Names, reasons and other particulars.
    hash: Its hash, which covers the hash of the event before it.

Verdict:
  description: The result of checking the audit trail.
  properties:
    intact: Whether nothing was found altered.
    events: How many events the trail has.
    records: How many sealed records were checked.
    lastHash: The newest event's hash. Kept elsewhere, it later shows that the past stood still.
    findings: The first 50 alterations found.

Backup:
  description: A zip file of all records.
  properties:
    id: The same as its name.
    name: The file's name.
    bytes: The file's size.
    madeAt: When it was made.

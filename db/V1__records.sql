-- Runs on H2 and PostgreSQL. Times are milliseconds since 1970 UTC, so that no time zone can shift
-- a hashed value. People are named by username, which never changes.
-- CACHE 1 keeps H2 from skipping record numbers after a crash.

CREATE SEQUENCE account_id CACHE 1;
CREATE TABLE account (
  id            BIGINT PRIMARY KEY,
  username      VARCHAR(64) NOT NULL,
  username_key  VARCHAR(128) NOT NULL UNIQUE,
  display_name  VARCHAR(200) NOT NULL,
  password_hash VARCHAR(300) NOT NULL,
  roles         VARCHAR(100) NOT NULL,
  enabled       BOOLEAN NOT NULL,
  session_epoch INT NOT NULL,
  created_at    BIGINT NOT NULL
);

CREATE SEQUENCE api_token_id CACHE 1;
CREATE TABLE api_token (
  id         BIGINT PRIMARY KEY,
  account_id BIGINT NOT NULL REFERENCES account (id),
  name       VARCHAR(200) NOT NULL,
  token_hash VARCHAR(64) NOT NULL UNIQUE,
  created_at BIGINT NOT NULL,
  revoked_at BIGINT
);

-- Keyed by a hash of the name tried, which need not be an account's.
CREATE TABLE password_failure (
  name_hash VARCHAR(64) PRIMARY KEY,
  failures  INT NOT NULL,
  last_at   BIGINT NOT NULL
);

CREATE TABLE audit_event (
  id          BIGINT PRIMARY KEY,
  happened_at BIGINT NOT NULL,
  username    VARCHAR(64) NOT NULL,
  action      VARCHAR(40) NOT NULL,
  subject     VARCHAR(100) NOT NULL,
  detail      VARCHAR NOT NULL,
  seal        VARCHAR(64),
  hash        VARCHAR(64) NOT NULL
);
CREATE INDEX audit_event_subject ON audit_event (subject, id);
CREATE INDEX audit_event_action ON audit_event (action, id);

-- One row. Locking it puts all changes, on all nodes, in one order.
CREATE TABLE audit_head (
  id         INT PRIMARY KEY,
  last_event BIGINT NOT NULL,
  hash       VARCHAR(64) NOT NULL
);
INSERT INTO audit_head VALUES (1, 0, '');

CREATE SEQUENCE lot_id CACHE 1;
CREATE TABLE lot (
  id              BIGINT PRIMARY KEY,
  name            VARCHAR(200) NOT NULL,
  first_id        BIGINT NOT NULL,
  revision        INT NOT NULL,
  reason          VARCHAR(2000),
  replaced_by     BIGINT REFERENCES lot (id),
  format          VARCHAR(100) NOT NULL,
  choices         VARCHAR NOT NULL,
  characteristics VARCHAR NOT NULL,
  warnings        VARCHAR NOT NULL,
  part_count      INT NOT NULL,
  available_count INT NOT NULL,
  created_by      VARCHAR(64) NOT NULL,
  created_at      BIGINT NOT NULL,
  CONSTRAINT lot_revision_once UNIQUE (first_id, revision)
);

CREATE TABLE lot_file (
  lot_id  BIGINT NOT NULL REFERENCES lot (id),
  ordinal INT NOT NULL,
  name    VARCHAR(255) NOT NULL,
  sha256  VARCHAR(64) NOT NULL,
  content ${bytes} NOT NULL,
  PRIMARY KEY (lot_id, ordinal)
);
CREATE INDEX lot_file_hash ON lot_file (sha256);

-- id is the lot's id × 1,000,000 + the place in the file, so ids order parts by age.
-- stock_id names the physical piece: the id of this serial in the first revision that had it.
CREATE TABLE part (
  id       BIGINT PRIMARY KEY,
  stock_id BIGINT NOT NULL,
  serial   VARCHAR(400) NOT NULL,
  readings NUMERIC(21, 9) ARRAY NOT NULL
);
CREATE INDEX part_serial ON part (serial);

CREATE SEQUENCE spec_id CACHE 1;
CREATE TABLE spec (
  id          BIGINT PRIMARY KEY,
  name        VARCHAR(200) NOT NULL,
  first_id    BIGINT NOT NULL,
  revision    INT NOT NULL,
  reason      VARCHAR(2000),
  replaced_by BIGINT REFERENCES spec (id),
  definition  VARCHAR NOT NULL,
  created_by  VARCHAR(64) NOT NULL,
  created_at  BIGINT NOT NULL,
  CONSTRAINT spec_revision_once UNIQUE (first_id, revision)
);

-- The specification and parts that a run or a study works on.
CREATE SEQUENCE selection_id CACHE 1;
CREATE TABLE selection (
  id       BIGINT PRIMARY KEY,
  spec_id  BIGINT NOT NULL REFERENCES spec (id),
  pinned   VARCHAR NOT NULL,
  excluded VARCHAR NOT NULL
);

-- available has one bit for each part of the lot: set when it was in stock at the time.
CREATE TABLE selection_lot (
  selection_id BIGINT NOT NULL REFERENCES selection (id),
  lot_id       BIGINT NOT NULL REFERENCES lot (id),
  component    VARCHAR(200) NOT NULL,
  column_names VARCHAR NOT NULL,
  available    BYTEA NOT NULL,
  PRIMARY KEY (selection_id, lot_id)
);
CREATE INDEX selection_lot_lot ON selection_lot (lot_id, selection_id);

CREATE SEQUENCE run_id CACHE 1;
CREATE TABLE run (
  id                BIGINT PRIMARY KEY,
  selection_id      BIGINT NOT NULL REFERENCES selection (id),
  spec_id           BIGINT NOT NULL REFERENCES spec (id),
  title             VARCHAR NOT NULL,
  requested_solver  VARCHAR(40) NOT NULL,
  solver            VARCHAR(40) NOT NULL,
  seed              BIGINT NOT NULL,
  parameters        VARCHAR,
  wanted_assemblies INT,
  possible          INT NOT NULL,
  most_assemblies   INT,
  upper_bound       INT,
  generations       INT,
  program_version   VARCHAR(40) NOT NULL,
  status            VARCHAR(20) NOT NULL,
  attempts          INT NOT NULL,
  node              VARCHAR(40),
  heartbeat_at      BIGINT,
  progress          DOUBLE PRECISION NOT NULL,
  preview           VARCHAR,
  error             VARCHAR,
  created_by        VARCHAR(64) NOT NULL,
  created_at        BIGINT NOT NULL,
  finished_at       BIGINT
);
CREATE INDEX run_status ON run (status, id);
CREATE INDEX run_selection ON run (selection_id);

CREATE TABLE run_result (
  run_id      BIGINT PRIMARY KEY REFERENCES run (id),
  curve       ${bytes} NOT NULL,
  exact_curve ${bytes} NOT NULL,
  pairings    ${bytes} NOT NULL,
  advice      VARCHAR NOT NULL
);

CREATE SEQUENCE replay_id CACHE 1;
CREATE TABLE replay (
  id              BIGINT PRIMARY KEY,
  run_id          BIGINT NOT NULL REFERENCES run (id),
  identical       BOOLEAN,
  program_version VARCHAR(40) NOT NULL,
  status          VARCHAR(20) NOT NULL,
  attempts        INT NOT NULL,
  node            VARCHAR(40),
  heartbeat_at    BIGINT,
  progress        DOUBLE PRECISION NOT NULL,
  preview         VARCHAR,
  error           VARCHAR,
  created_by      VARCHAR(64) NOT NULL,
  created_at      BIGINT NOT NULL,
  finished_at     BIGINT
);
CREATE INDEX replay_status ON replay (status, id);

CREATE SEQUENCE plan_id CACHE 1;
CREATE TABLE plan (
  id         BIGINT PRIMARY KEY,
  run_id     BIGINT NOT NULL REFERENCES run (id),
  status     VARCHAR(20) NOT NULL,
  assemblies INT NOT NULL,
  mean_loss  DOUBLE PRECISION NOT NULL,
  proven     BOOLEAN NOT NULL,
  leftovers  INT NOT NULL,
  make_next  VARCHAR NOT NULL,
  created_by VARCHAR(64) NOT NULL,
  created_at BIGINT NOT NULL
);
CREATE INDEX plan_status ON plan (status, id);
CREATE INDEX plan_run ON plan (run_id);

CREATE TABLE plan_signature (
  plan_id      BIGINT NOT NULL REFERENCES plan (id),
  ordinal      INT NOT NULL,
  meaning      VARCHAR(20) NOT NULL,
  username     VARCHAR(64) NOT NULL,
  display_name VARCHAR(200) NOT NULL,
  signed_at    BIGINT NOT NULL,
  remark       VARCHAR(2000) NOT NULL,
  PRIMARY KEY (plan_id, ordinal)
);

-- The arrays follow the specification's order. Fit values are exact decimals, kept as text.
CREATE TABLE assembly (
  plan_id    BIGINT NOT NULL REFERENCES plan (id),
  number     INT NOT NULL,
  part_ids   BIGINT ARRAY NOT NULL,
  serials    VARCHAR(400) ARRAY NOT NULL,
  fit_values VARCHAR(80) ARRAY NOT NULL,
  loss       DOUBLE PRECISION NOT NULL,
  PRIMARY KEY (plan_id, number)
);

-- Finds a piece's assemblies, and keeps it from appearing twice in one plan.
CREATE TABLE assembly_part (
  stock_id BIGINT NOT NULL,
  plan_id  BIGINT NOT NULL,
  number   INT NOT NULL,
  PRIMARY KEY (stock_id, plan_id)
);
CREATE INDEX assembly_part_plan ON assembly_part (plan_id, number, stock_id);

CREATE TABLE leftover (
  plan_id   BIGINT NOT NULL REFERENCES plan (id),
  part_id   BIGINT NOT NULL,
  component VARCHAR(200) NOT NULL,
  serial    VARCHAR(400) NOT NULL,
  reason    VARCHAR(20) NOT NULL,
  PRIMARY KEY (plan_id, part_id)
);

-- The primary key is what keeps a piece from being promised twice.
CREATE TABLE reservation (
  stock_id BIGINT PRIMARY KEY,
  plan_id  BIGINT NOT NULL REFERENCES plan (id),
  built    BOOLEAN NOT NULL
);

CREATE TABLE part_hold (
  stock_id   BIGINT PRIMARY KEY REFERENCES part (id),
  state      VARCHAR(20) NOT NULL,
  reason     VARCHAR(2000) NOT NULL,
  created_by VARCHAR(64) NOT NULL,
  created_at BIGINT NOT NULL
);

CREATE SEQUENCE build_id CACHE 1;
CREATE TABLE build (
  id             BIGINT PRIMARY KEY,
  plan_id        BIGINT NOT NULL,
  number         INT NOT NULL,
  product_serial VARCHAR(200),
  created_by     VARCHAR(64) NOT NULL,
  created_at     BIGINT NOT NULL,
  CONSTRAINT build_once UNIQUE (plan_id, number),
  FOREIGN KEY (plan_id, number) REFERENCES assembly (plan_id, number)
);
CREATE INDEX build_product ON build (product_serial);

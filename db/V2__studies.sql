-- design and findings are JSON; see the records of the same names.

CREATE SEQUENCE study_id CACHE 1;
CREATE TABLE study (
  id              BIGINT PRIMARY KEY,
  selection_id    BIGINT NOT NULL REFERENCES selection (id),
  spec_id         BIGINT NOT NULL REFERENCES spec (id),
  title           VARCHAR NOT NULL,
  design          VARCHAR NOT NULL,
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
CREATE INDEX study_status ON study (status, id);

CREATE TABLE study_result (
  study_id BIGINT PRIMARY KEY REFERENCES study (id),
  findings ${bytes} NOT NULL
);

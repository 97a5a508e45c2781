-- Several components may draw on one lot, so selection_lot needs another key. H2 and PostgreSQL
-- share no statement that drops a key without a name, so the table is made anew.
-- use_number counts, from 0, the components that draw on the lot. Seals order the rows by it,
-- because the two databases sort names differently.
-- supplies has what each grade had free at the time. It is null for a lot of serialised parts.
CREATE TABLE selection_lot_copy (
  selection_id BIGINT NOT NULL REFERENCES selection (id),
  lot_id       BIGINT NOT NULL REFERENCES lot (id),
  component    VARCHAR(200) NOT NULL,
  column_names VARCHAR NOT NULL,
  available    BYTEA NOT NULL,
  use_number   INT DEFAULT 0 NOT NULL,
  supplies     VARCHAR,
  CONSTRAINT selection_lot_key PRIMARY KEY (selection_id, lot_id, use_number)
);
INSERT INTO selection_lot_copy (selection_id, lot_id, component, column_names, available)
  SELECT selection_id, lot_id, component, column_names, available FROM selection_lot;
DROP TABLE selection_lot;
ALTER TABLE selection_lot_copy RENAME TO selection_lot;
CREATE INDEX selection_lot_lot ON selection_lot (lot_id, selection_id);

-- The pieces that each count of assemblies has to order. Null when none orders any.
ALTER TABLE run_result ADD COLUMN ordered VARCHAR;

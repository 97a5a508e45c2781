-- A grade is a row of part. lot_id is its lot's first revision, so the stock outlives revisions.
-- filed is the quantity in the last file that had the grade; null if it can be ordered.
-- missing is how many reserved pieces a stocktake did not find. Nothing else raises it, so the
-- last check keeps a counted piece from being promised twice.
CREATE TABLE grade_stock (
  stock_id BIGINT PRIMARY KEY REFERENCES part (id),
  lot_id   BIGINT NOT NULL REFERENCES lot (id),
  filed    INT,
  on_hand  INT NOT NULL,
  reserved INT NOT NULL,
  used     INT NOT NULL,
  missing  INT NOT NULL,
  CONSTRAINT grade_not_negative CHECK (on_hand >= 0 AND reserved >= 0 AND used >= 0 AND missing >= 0),
  CONSTRAINT grade_promised_once CHECK (filed IS NULL OR reserved - missing <= on_hand)
);
CREATE INDEX grade_stock_lot ON grade_stock (lot_id, stock_id);

-- The pieces that an approved plan has reserved and not yet built.
CREATE TABLE grade_reservation (
  plan_id  BIGINT NOT NULL REFERENCES plan (id),
  stock_id BIGINT NOT NULL REFERENCES grade_stock (stock_id),
  pieces   INT NOT NULL,
  PRIMARY KEY (plan_id, stock_id),
  CONSTRAINT grade_reservation_not_negative CHECK (pieces >= 0)
);
CREATE INDEX grade_reservation_grade ON grade_reservation (stock_id, plan_id);

-- on_hand and reserved are as the movement left them. hash covers the lot's movement before it.
CREATE SEQUENCE grade_movement_id CACHE 1;
CREATE TABLE grade_movement (
  id              BIGINT PRIMARY KEY,
  lot_id          BIGINT NOT NULL REFERENCES lot (id),
  stock_id        BIGINT NOT NULL REFERENCES grade_stock (stock_id),
  kind            VARCHAR(20) NOT NULL,
  on_hand_change  INT NOT NULL,
  reserved_change INT NOT NULL,
  on_hand         INT NOT NULL,
  reserved        INT NOT NULL,
  plan_id         BIGINT REFERENCES plan (id),
  number          INT,
  reason          VARCHAR(2000) NOT NULL,
  created_by      VARCHAR(64) NOT NULL,
  created_at      BIGINT NOT NULL,
  hash            VARCHAR(64) NOT NULL
);
CREATE INDEX grade_movement_lot ON grade_movement (lot_id, id);
CREATE INDEX grade_movement_grade ON grade_movement (stock_id, kind, id);
CREATE INDEX grade_movement_plan ON grade_movement (plan_id, kind);

-- A plan's graded pieces, totalled by grade. part_id is the grade in the revision that the run read.
-- ordered is how many of the pieces were not on hand: at the run, and from then on at the approval.
CREATE TABLE plan_grade (
  plan_id  BIGINT NOT NULL REFERENCES plan (id),
  part_id  BIGINT NOT NULL,
  stock_id BIGINT NOT NULL,
  pieces   INT NOT NULL,
  ordered  INT NOT NULL,
  PRIMARY KEY (plan_id, part_id)
);
CREATE INDEX plan_grade_stock ON plan_grade (stock_id, plan_id);

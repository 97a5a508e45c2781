-- Whether each row of the lot is a grade, of which there are many pieces, and not one part.
ALTER TABLE lot ADD COLUMN graded BOOLEAN DEFAULT FALSE NOT NULL;

-- The names of the lot's text columns, and each part's texts in that order. Null without any.
ALTER TABLE lot ADD COLUMN labels VARCHAR;
ALTER TABLE part ADD COLUMN labels VARCHAR ARRAY;

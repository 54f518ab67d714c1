-- The questions that a file of another system raised by its own contents, as JSON.
ALTER TABLE quadrat.upload ADD COLUMN questions text NOT NULL DEFAULT '[]';

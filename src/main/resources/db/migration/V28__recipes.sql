-- What a person has settled about reading a submission's files, and what came of the last reading. Both are JSON.
-- A draft that has no row here has the layouts of its sheets as its recipe.
CREATE TABLE quadrat.draft_recipe (
    submission_id uuid PRIMARY KEY REFERENCES quadrat.submission ON DELETE CASCADE,
    recipe text NOT NULL,
    joins boolean NOT NULL,
    to_be_read boolean NOT NULL,
    accept_proposed boolean NOT NULL,
    outcome text
);

-- Set on the further rows that a crew's sheet has here, one for each table that it feeds. JSON.
ALTER TABLE quadrat.draft_sheet ADD COLUMN part text;

-- A file's questions are among those of the outcome.
ALTER TABLE quadrat.upload DROP COLUMN questions;

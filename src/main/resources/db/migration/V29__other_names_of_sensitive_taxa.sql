-- What people call a marked taxon outside the checklist, such as its common names.
ALTER TABLE quadrat.sensitive_taxon ADD COLUMN other_names text[] NOT NULL DEFAULT '{}';

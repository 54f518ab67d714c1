-- Which checklist gave an export its accepted names. Who loaded it, and from which file, stays with the staff.
CREATE FUNCTION quadrat.checklist_in_words() RETURNS text
LANGUAGE sql STABLE SECURITY DEFINER SET search_path = public, pg_temp AS $$
    SELECT concat_ws(', ',
        (SELECT format('edition %s of %s', count(*), (max(loaded_at) AT TIME ZONE 'UTC')::date)
         FROM quadrat.checklist_edition HAVING count(*) > 0),
        (SELECT to_char(count(*), 'FM999,999,990') || ' names' FROM taxon_all))
$$;

-- VegBank's code for the plant concept that a reviewer takes one of our taxa to be.
CREATE TABLE quadrat.vegbank_concept (
    taxon_code varchar(15) COLLATE "C" PRIMARY KEY REFERENCES taxon_all ON UPDATE CASCADE ON DELETE CASCADE,
    vb_pc_code text NOT NULL CHECK (vb_pc_code ~ '^pc\.[0-9]+$')
);
ALTER TABLE quadrat.vegbank_concept ENABLE ROW LEVEL SECURITY;
GRANT SELECT, INSERT, DELETE ON quadrat.vegbank_concept TO quadrat_app;
CREATE POLICY read ON quadrat.vegbank_concept FOR SELECT TO quadrat_app USING (true);
CREATE POLICY curate ON quadrat.vegbank_concept TO quadrat_app USING ((SELECT quadrat.is_staff()));

-- The controlled lists, which anyone reads and staff change.

-- Keys are smallint, and dry runs are rolled-back writes. A sequence would spend its keys on those.
CREATE OR REPLACE FUNCTION quadrat.next_key(vocabulary text) RETURNS smallint
LANGUAGE plpgsql SECURITY DEFINER SET search_path = public, pg_temp AS $$
DECLARE
    key smallint;
BEGIN
    PERFORM pg_advisory_xact_lock(hashtext('vocabulary ' || vocabulary));
    EXECUTE format('SELECT coalesce(max(%I), 0) + 1 FROM %I', vocabulary || '_id', vocabulary) INTO key;
    RETURN key;
END $$;

-- Gives a new organization its name in addresses.
CREATE OR REPLACE FUNCTION quadrat.give_slug() RETURNS trigger
LANGUAGE plpgsql SECURITY DEFINER SET search_path = public, pg_temp AS $$
DECLARE
    unaccented text := regexp_replace(normalize(NEW.organization, NFKD), '[\u0300-\u036f]', '', 'g');
    stem text := trim(BOTH '-' FROM left(regexp_replace(lower(unaccented COLLATE "C"), '[^a-z0-9]+', '-', 'g'), 120));
    attempt integer := 1;
BEGIN
    stem := coalesce(nullif(stem, ''), 'organization');
    NEW.slug := stem;
    WHILE EXISTS (SELECT FROM organization WHERE slug = NEW.slug) LOOP
        attempt := attempt + 1;
        NEW.slug := stem || '-' || attempt;
    END LOOP;
    RETURN NEW;
END $$;

CREATE OR REPLACE TRIGGER give_slug BEFORE INSERT ON organization
FOR EACH ROW WHEN (NEW.slug IS NULL) EXECUTE FUNCTION quadrat.give_slug();

DO $$
DECLARE
    name text;
    -- Datasets add terms to an open vocabulary. An unlisted term shows only to those who see a project that uses it.
    -- OFFSET makes this one probe for each unlisted term, where the planner would read every use of any.
    listed_or_used CONSTANT text :=
        'listed OR EXISTS (SELECT FROM quadrat.term_use WHERE vocabulary = %L AND term_id = %I OFFSET 0)';
BEGIN
    FOREACH name IN ARRAY ${vocabularies} LOOP
        CALL quadrat.clear_access(name);
        EXECUTE format(
            $sql$
            GRANT SELECT ON %1$I TO quadrat_public;
            GRANT SELECT, INSERT, UPDATE, DELETE ON %1$I TO quadrat_app;
            CREATE POLICY read ON %1$I FOR SELECT USING (%2$s);
            CREATE POLICY curate ON %1$I TO quadrat_app USING ((SELECT quadrat.is_staff()));
            $sql$,
            name,
            CASE WHEN name = ANY (${open_vocabularies}) THEN format(listed_or_used, name, name || '_id') ELSE 'true' END);
    END LOOP;
END $$;

CREATE POLICY own ON organization FOR SELECT TO quadrat_app
    USING (organization_id IN (SELECT quadrat.organizations_as('member')));

CALL quadrat.clear_access('quadrat.term_spelling', 'quadrat.cover_scale');
GRANT SELECT, INSERT, UPDATE, DELETE ON quadrat.term_spelling, quadrat.cover_scale TO quadrat_app;
CREATE POLICY read ON quadrat.term_spelling FOR SELECT TO quadrat_app USING (true);
CREATE POLICY curate ON quadrat.term_spelling TO quadrat_app USING ((SELECT quadrat.is_staff()));
CREATE POLICY read ON quadrat.cover_scale FOR SELECT TO quadrat_app USING (true);
CREATE POLICY curate ON quadrat.cover_scale TO quadrat_app USING ((SELECT quadrat.is_staff()));

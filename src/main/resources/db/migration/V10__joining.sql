-- A request stays after it is declined, so that the person learns of it. An approved one becomes a membership.
CREATE TABLE quadrat.join_request (
    account_id text REFERENCES quadrat.account ON DELETE CASCADE,
    organization_id smallint REFERENCES organization ON DELETE CASCADE,
    note varchar(500) NOT NULL,
    asked_at timestamptz NOT NULL DEFAULT now(),
    declined boolean NOT NULL DEFAULT false,
    PRIMARY KEY (account_id, organization_id)
);

ALTER TABLE quadrat.join_request ENABLE ROW LEVEL SECURITY;
GRANT SELECT, INSERT, UPDATE, DELETE ON quadrat.join_request TO quadrat_app;
CREATE POLICY own ON quadrat.join_request TO quadrat_app USING (account_id = (SELECT quadrat.viewer()));
CREATE POLICY manage ON quadrat.join_request TO quadrat_app
    USING ((SELECT quadrat.is_admin()) OR organization_id IN (SELECT quadrat.organizations_as('manager')));
CREATE POLICY of_applicants ON quadrat.account FOR SELECT TO quadrat_app
    USING (account_id IN (SELECT account_id FROM quadrat.join_request));
CREATE POLICY leave ON quadrat.membership FOR DELETE TO quadrat_app USING (account_id = (SELECT quadrat.viewer()));

-- A token names the roles held when it was issued. A later change overrules it, and so takes effect at once.
CREATE TABLE quadrat.site_role_change (
    account_id text REFERENCES quadrat.account ON DELETE CASCADE,
    role text CHECK (role IN ('REVIEWER', 'ADMIN')),
    granted boolean NOT NULL,
    changed_at timestamptz NOT NULL DEFAULT clock_timestamp(),
    PRIMARY KEY (account_id, role)
);

ALTER TABLE quadrat.site_role_change ENABLE ROW LEVEL SECURITY;
GRANT SELECT, INSERT, UPDATE ON quadrat.site_role_change TO quadrat_app;
CREATE POLICY own ON quadrat.site_role_change FOR SELECT TO quadrat_app USING (account_id = (SELECT quadrat.viewer()));
CREATE POLICY manage ON quadrat.site_role_change TO quadrat_app USING ((SELECT quadrat.is_admin()));

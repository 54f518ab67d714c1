-- Each class stands for the midpoint of its range. Classes that count plants rather than cover get a small value.
CREATE TABLE quadrat.cover_scale (
    name varchar(60) PRIMARY KEY CHECK (name <> ''),
    classes text NOT NULL
);

INSERT INTO quadrat.cover_scale VALUES
    ('Braun-Blanquet', 'r=0.1; +=0.5; 1=3; 2m=4; 2a=8.75; 2=15; 2b=18.75; 3=37.5; 4=62.5; 5=87.5'),
    ('Daubenmire', '1=2.5; 2=15; 3=37.5; 4=62.5; 5=85; 6=97.5'),
    ('Domin', '+=0.1; 1=1; 2=2; 3=3; 4=7; 5=18; 6=29.5; 7=42; 8=63; 9=83; 10=95.5'),
    ('Londo', '.1=0.5; .2=2; .4=4; 1-=7.5; 1=10; 1+=12.5; 2=20; 3=30; 4=40; 5-=47.5; 5=50; 5+=52.5; 6=60; 7=70; '
              '8=80; 9=90; 10=97.5');

ALTER TABLE quadrat.cover_scale ENABLE ROW LEVEL SECURITY;
GRANT SELECT, INSERT, UPDATE, DELETE ON quadrat.cover_scale TO quadrat_app;
CREATE POLICY read ON quadrat.cover_scale FOR SELECT TO quadrat_app USING (true);
CREATE POLICY curate ON quadrat.cover_scale TO quadrat_app USING ((SELECT quadrat.is_staff()));

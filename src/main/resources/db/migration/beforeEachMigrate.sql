-- Flyway keeps its history in schema quadrat and puts that first on the path. Bare names mean AKVEG's tables.
SET LOCAL search_path = public;
